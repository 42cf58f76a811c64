import { lockMarket } from '../../../db/core/locks.ts';
import { findRun } from '../../../db/core/runs/runs.ts';
import { addMarketVersion } from '../../../db/core/store/store.ts';
import { publishedRuns } from '../../../db/nz-gas/allocation/jobs.ts';
import { gateTotals } from '../../../db/nz-gas/allocation/results.ts';
import { mergeReferenceData } from '../../../rules/core/reference/merge.ts';
import {
  determineAnnualFactors,
  gasYearOf,
} from '../../../rules/nz-gas/allocation/calculation/annual-factors.ts';
import { latestRuns } from '../../../rules/nz-gas/allocation/history.ts';
import { NZ_LISTS } from '../../../rules/nz-gas/reference.ts';
import { AGENT } from '../../../schemas/nz-gas/allocation/codes.ts';
import { type Dependencies, inLockedTransaction } from '../../core/transaction.ts';

/** GAP010 and GAP020. The factors go into the reference data, where a repeat finds nothing to change. */
export function redetermineAnnualFactors(dependencies: Dependencies, id: number): Promise<void> {
  return inLockedTransaction(dependencies, lockMarket, async ({ tx, store: { refData }, now }) => {
    const job = await findRun(tx, id);
    if (job?.step !== 'queued' || job.status !== 'running') return;
    const { from, basis } = gasYearOf(job.period);
    const runs = latestRuns(await publishedRuns(tx, basis[0] ?? job.period), basis);
    const annualFactors = determineAnnualFactors(refData, job.period, await gateTotals(tx, runs));
    if (annualFactors.length === 0) return;
    const note = `Determined the annual factors for the gas year from ${from}`;
    await addMarketVersion(tx, {
      document: mergeReferenceData(NZ_LISTS, refData, { annualFactors }),
      changedBy: AGENT,
      changedAt: now,
      note,
    });
  });
}
