import { lockMarket } from '../../db/locks.ts';
import { findJob, publishedRuns } from '../../db/nz-allocation/jobs.ts';
import { gateTotals } from '../../db/nz-allocation/results.ts';
import { addMarketVersion } from '../../db/store/store.ts';
import { mergeMarkets } from '../../rules/market/merge.ts';
import { determineAnnualFactors, gasYearOf } from '../../rules/nz-allocation/calculation/annual-factors.ts';
import { latestRuns } from '../../rules/nz-allocation/history.ts';
import { AGENT } from '../../schemas/nz-allocation/codes.ts';
import { type Dependencies, sit } from '../on-subject.ts';

/** GAP010 and GAP020. The factors go into the reference data, where a repeat finds nothing to change. */
export function redetermineAnnualFactors(dependencies: Dependencies, id: number): Promise<void> {
  return sit(dependencies, lockMarket, async ({ tx, store: { market }, now }) => {
    const job = await findJob(tx, id);
    if (job?.step !== 'queued' || job.status !== 'running') return;
    const { from, basis } = gasYearOf(job.period);
    const runs = latestRuns(await publishedRuns(tx, basis[0] ?? job.period), basis);
    const annualFactors = determineAnnualFactors(market, job.period, await gateTotals(tx, runs));
    if (annualFactors.length === 0) return;
    const note = `Determined the annual factors for the gas year from ${from}`;
    await addMarketVersion(tx, {
      document: mergeMarkets(market, { annualFactors }),
      changedBy: AGENT,
      changedAt: now,
      note,
    });
  });
}
