// npm runs this after installing a clone, and before packing one. The commands run the TypeScript as it is,
// so only the library exports need building.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const compiler = fileURLToPath(new URL('node_modules/typescript/bin/tsc', root));

if (existsSync(compiler)) {
  rmSync(new URL('dist', root), { recursive: true, force: true });
  const { status } = spawnSync(process.execPath, [compiler, '-p', 'tsconfig.build.json'], {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
  process.exitCode = status ?? 1;
} else if (process.env.npm_command === 'pack' || process.env.npm_command === 'publish') {
  console.error('The library cannot be built without its development dependencies. Run `npm ci` first.');
  process.exitCode = 1;
}
