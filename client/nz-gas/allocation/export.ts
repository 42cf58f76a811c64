import { zipSync } from 'fflate';
import { z } from 'zod';
import { loadEarlier, loadRunInputs } from '../../../db/nz-gas/allocation/inputs.ts';
import { frozenJob } from '../../../db/nz-gas/allocation/jobs.ts';
import { loadOriginals } from '../../../db/nz-gas/allocation/submissions.ts';
import { previousOf } from '../../../rules/nz-gas/allocation/calculation/month.ts';
import { earlierRuns } from '../../../rules/nz-gas/allocation/history.ts';
import type { Download } from '../../../schemas/core/files.ts';
import { ANALYSTS } from '../../../schemas/nz-gas/allocation/codes.ts';
import { isStage } from '../../../schemas/nz-gas/allocation/job.ts';
import { MANIFEST_NAME, Manifest } from '../../../schemas/nz-gas/allocation/results.ts';
import { Refusal } from '../../core/refusal.ts';
import { requireRole, type Session } from '../../core/session.ts';

/** A ZIP of all that a run read, failed or not: the submissions as they were sent, and the reference data of the time. */
export async function exportRun(session: Session, id: number): Promise<Download> {
  requireRole(session, ANALYSTS);
  const { db } = session.engine;
  const run = await frozenJob(db, id);
  if (!run || !isStage(run.task))
    throw Refusal.because('notFound', `run ${id} is not an allocation that has taken its inputs`);
  const { task: stage, period, replaces, inputs: frozen } = run;
  const inputs = await loadRunInputs(db, { ...run, inputs: { ...frozen, submissions: [] } });
  const originals = (await loadOriginals(db, frozen.submissions)).map((original, index) => ({
    ...original,
    // Numbered, since a revised file often has its forerunner's name.
    path: `submissions/${String(index + 1).padStart(4, '0')}-${original.name.replace(/[^\w.-]/g, '_')}`,
  }));
  const manifest = z.encode(Manifest, {
    format: 1,
    period,
    stage,
    replaces,
    reportedAt: frozen.reportedAt,
    submissions: originals.map(({ path, name, sender, jsonType }) => ({ path, name, sender, jsonType })),
    registerTrading: inputs.registerTrading,
    previous: previousOf(inputs),
    earlier: await loadEarlier(db, earlierRuns(frozen.published, period)),
  });
  const files = {
    'market.json': Buffer.from(`${JSON.stringify(inputs.refData, null, 1)}\n`),
    [MANIFEST_NAME]: Buffer.from(`${JSON.stringify(manifest)}\n`),
    ...Object.fromEntries(originals.map(({ path, bytes }) => [path, bytes])),
  };
  return { name: `allocation-${period}-${stage}-run-${id}.zip`, content: zipSync(files, { level: 1 }) };
}
