import { readdir, readFile } from 'node:fs/promises';
import { join, relative, resolve, sep } from 'node:path';
import { z } from 'zod';
import { readJson } from '../../../rules/core/files/json.ts';
import { readReferenceData } from '../../../rules/core/reference/check.ts';
import { type Checked, inFile } from '../../../schemas/core/faults.ts';
import type { ReferenceData, ReferenceLists } from '../../../schemas/core/reference.ts';
import type { InputFolder } from '../../../schemas/core/runs/calculation.ts';
import { MANIFEST_NAME, REFERENCE_NAME } from '../../../schemas/core/runs/manifest.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { describeFault, Faults } from '../failure.ts';

/** A folder of inputs, and its reference data, which is empty if it has none. Files under `out` are left out. */
export async function openFolder(
  dir: string,
  out: string,
  lists: ReferenceLists,
): Promise<{ folder: InputFolder; refData: ReferenceData }> {
  const cannotRead = (path: string) => (error: NodeJS.ErrnoException) => {
    throw new Error(
      `Cannot read ${path} (${error.code}). Give a folder that holds ${REFERENCE_NAME} and the period’s files, or an exported run, unzipped.`,
    );
  };
  const paths = await filesIn(dir, out).catch(cannotRead(dir));
  const folder: InputFolder = {
    name: dir,
    paths: paths.filter((path) => path !== REFERENCE_NAME),
    isExport: paths.includes(MANIFEST_NAME),
    read: (path) => readFile(join(dir, path)).catch(cannotRead(join(dir, path))),
    readJson: async (path, schema) =>
      orFail(validate(schema, orFail(readJson(await folder.read(path)), path)), path),
    warn: (warning) => console.warn(typeof warning === 'string' ? warning : describeFault(warning)),
  };
  const json = paths.includes(REFERENCE_NAME) ? await folder.readJson(REFERENCE_NAME, z.unknown()) : {};
  return { folder, refData: orFail(readReferenceData(lists, json), REFERENCE_NAME) };
}

export function orFail<T>(checked: Checked<T>, path?: string): T {
  if (!checked.ok) throw new Faults(path ? inFile(path, checked.faults) : checked.faults);
  return checked.value;
}

async function filesIn(dir: string, out: string): Promise<string[]> {
  const entries = await readdir(dir, { recursive: true, withFileTypes: true });
  const output = resolve(out) + sep;
  const holdsInputs = (resolve(dir) + sep).startsWith(output);
  return entries
    .filter((entry) => !entry.isDirectory())
    .map((entry) => resolve(entry.parentPath, entry.name))
    .filter((path) => holdsInputs || !path.startsWith(output))
    .map((path) => relative(dir, path))
    .filter((path) => !path.split(sep).some((part) => part.startsWith('.')))
    .sort();
}
