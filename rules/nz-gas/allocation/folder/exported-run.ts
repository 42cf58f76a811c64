import { z } from 'zod';
import { type Checked, inFile } from '../../../../schemas/core/faults.ts';
import type { InputFolder, RunContext } from '../../../../schemas/core/runs/calculation.ts';
import { MANIFEST_NAME } from '../../../../schemas/core/runs/manifest.ts';
import type { AllocationInputs } from '../../../../schemas/nz-gas/allocation/job.ts';
import { Manifest } from '../../../../schemas/nz-gas/allocation/results.ts';
import type { Accepted } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { readSubmissionJson } from '../submissions/read-json.ts';
import type { Reading } from '../submissions/reading.ts';
import { readingOf } from './reading.ts';

/** An exported run. Its submissions were accepted when they came, so only their form is checked again. */
export async function readExport(
  folder: InputFolder,
  { period, refData }: RunContext,
): Promise<Checked<AllocationInputs>> {
  const manifest = await folder.readJson(MANIFEST_NAME, Manifest);
  const submissions: Accepted[] = [];
  for (const { path, name, sender, jsonType } of manifest.submissions) {
    const reading: Checked<Reading> = jsonType
      ? { ok: true, value: readSubmissionJson(jsonType, await folder.readJson(path, z.unknown()), sender) }
      : readingOf(await folder.read(path));
    if (!reading.ok) return { ok: false, faults: inFile(path, reading.faults) };
    const { value } = reading;
    const faults = value.submission ? value.submission.faults : value.faults;
    if (faults.length > 0) return { ok: false, faults: inFile(path, faults) };
    if (value.submission) submissions.push({ ...value.submission, name, messageId: null });
  }
  return { ok: true, value: { ...manifest, period, refData, submissions, previousSubmissions: [] } };
}
