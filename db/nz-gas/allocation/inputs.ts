import { CORE_LISTS } from '../../../schemas/core/reference.ts';
import { type EarlierRuns, isStage, type RunInputs } from '../../../schemas/nz-gas/allocation/job.ts';
import type { Earlier } from '../../../schemas/nz-gas/allocation/results.ts';
import { NZ_GAS_LISTS } from '../../../schemas/nz-gas/reference.ts';
import type { Db } from '../../core/connection.ts';
import { currentMarketVersion, readMarket } from '../../core/store/store.ts';
import { type FrozenJob, frozenJob } from './jobs.ts';
import { carriedBy, gateTotals, groupTotals } from './results.ts';
import { loadSubmissions, lodgedFor, submissionIds } from './submissions.ts';

/** Fetches what a run's frozen inputs point at. It is the same whenever it is asked for. */
export async function loadRunInputs(db: Db, { period, inputs }: FrozenJob): Promise<RunInputs> {
  const [submissions, refData, previous, previousSubmissions] = await Promise.all([
    loadSubmissions(db, inputs.submissions),
    readMarket(db, inputs.marketVersion, { ...CORE_LISTS, ...NZ_GAS_LISTS }),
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

/** Whether reference data, or a submission for its month, has come since a job took its inputs. */
export async function inputsHaveChanged(db: Db, id: number): Promise<boolean> {
  const job = await frozenJob(db, id);
  if (!job) return false;
  const { task, period, inputs, frozenAt } = job;
  if (inputs.marketVersion !== (await currentMarketVersion(db))) return true;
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
