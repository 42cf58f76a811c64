import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { ConsoleFiles } from '../../../server/core/console.ts';

const source = (name: string): string => fileURLToPath(new URL(`../../../console/${name}`, import.meta.url));

let bundling: Promise<ConsoleFiles> | undefined;

/** Bundles the console in memory when it is first asked for, so that there is no build step to forget. */
export function consoleFiles(): Promise<ConsoleFiles> {
  bundling ??= bundle();
  return bundling;
}

async function bundle(): Promise<ConsoleFiles> {
  const { outputFiles } = await build({
    entryPoints: [source('main.tsx')],
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    loader: { '.woff2': 'file' },
    outdir: 'assets',
    write: false,
  });
  const copied = await Promise.all(
    ['index.html', 'icon.svg'].map(async (name) => [name, await readFile(source(name))] as const),
  );
  return new Map<string, Uint8Array>([
    ...outputFiles.map(({ path, contents }) => [basename(path), contents] as const),
    ...copied,
  ]);
}
