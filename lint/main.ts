import { readdirSync, readFileSync } from 'node:fs';
import { crossings, LAYERS } from './boundaries.ts';

const found = [...LAYERS, 'worker']
  .flatMap((layer) =>
    readdirSync(layer, { recursive: true, encoding: 'utf8' }).map(
      (name) => `${layer}/${name.replaceAll('\\', '/')}`,
    ),
  )
  .filter((path) => /\.tsx?$/.test(path))
  .flatMap((path) => crossings(path, readFileSync(path, 'utf8')));

for (const line of found) console.error(line);
if (found.length > 0) process.exitCode = 1;
