import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readJson } from '../../../rules/core/files/json.ts';
import { readSubmissionJson } from '../../../rules/nz-gas/allocation/submissions/read-json.ts';
import { validate } from '../../../schemas/core/validate.ts';
import type { RunInputs } from '../../../schemas/nz-gas/allocation/job.ts';
import { MANIFEST_NAME, Manifest } from '../../../schemas/nz-gas/allocation/results.ts';
import type { Accepted } from '../../../schemas/nz-gas/allocation/submissions.ts';
import { Faults, inFile } from '../../core/failure.ts';
import { orFail, readInput, readingOf, readMarket } from './inputs.ts';

export async function readManifest(dir: string): Promise<Manifest | undefined> {
  const bytes = await readFile(join(dir, MANIFEST_NAME)).catch(() => undefined);
  return bytes && orFail(MANIFEST_NAME, validate(Manifest, orFail(MANIFEST_NAME, readJson(bytes))));
}

/** An exported run. Its submissions were accepted when they came, so only their form is checked again. */
export async function readExport(dir: string, manifest: Manifest): Promise<RunInputs> {
  const submissions: Accepted[] = [];
  for (const { path, name, sender, jsonType } of manifest.submissions) {
    const bytes = await readInput(dir, path);
    const reading = jsonType
      ? readSubmissionJson(jsonType, orFail(path, readJson(bytes)), sender)
      : orFail(path, readingOf(bytes));
    const faults = reading.submission ? reading.submission.faults : reading.faults;
    if (faults.length > 0) throw new Faults(inFile(path, faults));
    if (reading.submission) submissions.push({ ...reading.submission, name, messageId: null });
  }
  const { period, registerTrading, previous } = manifest;
  return {
    period,
    refData: await readMarket(dir),
    registerTrading,
    submissions,
    previous,
    previousSubmissions: [],
  };
}
