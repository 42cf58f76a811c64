import { subYears } from 'date-fns/subYears';
import { groupTotals } from '../../../db/nz-gas/allocation/results.ts';
import { loadSubmissions } from '../../../db/nz-gas/allocation/submissions.ts';
import { addMonths, monthsTo } from '../../../rules/core/time/months.ts';
import { finalisedSince, latestRuns } from '../../../rules/nz-gas/allocation/history.ts';
import {
  accuracyReports,
  billedReport,
  type Revision,
} from '../../../rules/nz-gas/allocation/reports/comparisons.ts';
import { readingFrequencyReport } from '../../../rules/nz-gas/allocation/reports/compliance.ts';
import type { Draft } from '../../../rules/nz-gas/allocation/reports/draft.ts';
import { annualFactorReport } from '../../../rules/nz-gas/allocation/reports/reference.ts';
import type { FrozenJob } from '../../../schemas/nz-gas/allocation/job.ts';
import type { PeriodicReport } from '../../../schemas/nz-gas/allocation/timetable.ts';
import type { LongStep } from '../../core/runs/hooks.ts';

/** Fetches what a report that belongs to no run draws on. */
export async function draftPeriodicReport({
  db,
  run,
  context: occasion,
}: LongStep<FrozenJob>): Promise<Draft[]> {
  const { task, period, inputs } = run;
  const submissions = await loadSubmissions(db, inputs.submissions);
  switch (task as PeriodicReport) {
    case 'GAR050': {
      const revisions: Revision[] = [];
      for (const { initial, final } of finalisedSince(inputs.published, subYears(occasion.at, 1))) {
        const first = await groupTotals(db, initial ? [initial] : []);
        revisions.push({ period: final.period, initial: first, final: await groupTotals(db, [final]) });
      }
      return accuracyReports(occasion, revisions);
    }
    case 'GAR080': {
      // Billing lags consumption by a month.
      const runs = latestRuns(inputs.published, monthsTo(addMonths(period, -1), 12));
      return [billedReport(occasion, submissions, await groupTotals(db, runs))];
    }
    case 'GAR090':
      return [annualFactorReport(occasion)];
    case 'GAR100':
      return [
        readingFrequencyReport(
          occasion,
          submissions.flatMap(({ frequency }) => frequency ?? []),
        ),
      ];
  }
}
