import type { ReferenceData } from '../../../schemas/core/reference.ts';
import {
  type EarlierRuns,
  type FrozenJob,
  isStage,
  type RunInputs,
} from '../../../schemas/nz-gas/allocation/job.ts';
import type { Earlier } from '../../../schemas/nz-gas/allocation/results.ts';
import type { Db } from '../../core/connection.ts';
import { carriedBy, gateTotals, groupTotals } from './results.ts';
import { loadSubmissions, lodgedFor, submissionIds } from './submissions.ts';

/** Fetches what a run's frozen inputs point at. It is the same whenever it is asked for. */
export async function loadRunInputs(
  db: Db,
  { period, inputs }: FrozenJob,
  refData: ReferenceData,
): Promise<RunInputs> {
  const [submissions, previous, previousSubmissions] = await Promise.all([
    loadSubmissions(db, inputs.submissions),
    inputs.previousRun === null ? null : carriedBy(db, inputs.previousRun),
    loadSubmissions(db, inputs.previousSubmissions),
  ]);
  return {
    period,
    refData,
    registerTrading: inputs.registerTrading,
    submissions,
    previous,
    previousSubmissions,
  };
}

/** Whether a submission for its month has come since a job took its inputs. */
export async function inputsHaveChanged(
  db: Db,
  { task, period, inputs, frozenAt }: FrozenJob,
): Promise<boolean> {
  // No submission is ever removed.
  if (isStage(task)) return (await submissionIds(db, [period])).length > inputs.submissions.length;
  return (await lodgedFor(db, period)).some(({ receivedAt }) => frozenAt && receivedAt > frozenAt);
}

export async function loadEarlier(db: Db, { year, twoYears, initial, last }: EarlierRuns): Promise<Earlier> {
  return {
    yearByGroup: await groupTotals(db, year),
    gates: await gateTotals(db, twoYears),
    initial: initial ? await groupTotals(db, [initial]) : null,
    last: last
      ? { stage: last.stage, gates: await gateTotals(db, [last]), groups: await groupTotals(db, [last]) }
      : null,
  };
}
