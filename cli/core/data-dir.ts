import { mkdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writePrivateFile } from './embedded/files.ts';

/** Where the servers of a running `linepack start` are, for the other commands to find. */
export interface Running {
  url: string;
  databaseUrl: string;
  temporalAddress: string;
  temporalUiUrl?: string | undefined;
}

interface DataFiles {
  'running.json': Running;
  'tokens.json': Record<string, string>;
}

export async function readDataFile<N extends keyof DataFiles>(
  dir: string,
  name: N,
): Promise<DataFiles[N] | undefined> {
  try {
    return JSON.parse(await readFile(join(dir, name), 'utf8'));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new Error(`Cannot read ${join(dir, name)}: ${(error as Error).message}`);
  }
}

/** Both files hold secrets, and a crash must not leave half of one. */
export async function writeDataFile<N extends keyof DataFiles>(
  dir: string,
  name: N,
  contents: DataFiles[N],
): Promise<void> {
  await mkdir(dir, { recursive: true });
  writePrivateFile(join(dir, name), `${JSON.stringify(contents, null, 2)}\n`);
}

export function removeDataFile(dir: string, name: keyof DataFiles): Promise<void> {
  return rm(join(dir, name), { force: true });
}
