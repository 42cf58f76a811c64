import { writeFile } from 'node:fs/promises';
import { PAGES } from './pages.ts';

for (const [name, render] of Object.entries(PAGES))
  await writeFile(new URL(`../reference/${name}`, import.meta.url), render());
