import type { Month } from '../../../schemas/core/time.ts';
import type { Stage } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { EarlierRuns, PublishedRun } from '../../../schemas/nz-gas/allocation/job.ts';
import { distinct } from '../../core/lists.ts';
import { addMonths, monthsTo } from '../../core/time/months.ts';

// Which published runs later work draws on. They are given oldest first.

/** How many months back any report looks, counted from a job's period: GAR050's finals of a year ago. */
export const MONTHS_REMEMBERED = 40;

/** The best available figures of each month that has any: its most recent run's. */
export function latestRuns(published: PublishedRun[], months: Month[]): PublishedRun[] {
  return months.flatMap((month) => published.findLast(({ period }) => period === month) ?? []);
}

/** A month's most recent run of a stage, or the special allocation that replaced it. */
function runOfStage(published: PublishedRun[], month: Month, wanted: Stage): PublishedRun | undefined {
  return published.findLast(
    ({ period, stage, replaces }) => period === month && (replaces ?? stage) === wanted,
  );
}

/** The runs that a run's reports draw on. */
export function earlierRuns(published: PublishedRun[], period: Month): EarlierRuns {
  const before = (count: number): PublishedRun[] =>
    latestRuns(published, monthsTo(addMonths(period, -1), count));
  const [last] = latestRuns(published, [period]);
  return { year: before(11), twoYears: before(23), initial: runOfStage(published, period, 'initial'), last };
}

/** GAR050: the first and last runs of each month whose final allocation was published after an instant. */
export function finalisedSince(
  published: PublishedRun[],
  since: Date,
): { initial?: PublishedRun; final: PublishedRun }[] {
  return distinct(published.map(({ period }) => period))
    .sort()
    .flatMap((month) => {
      const final = runOfStage(published, month, 'final');
      return final && new Date(final.publishedAt) > since
        ? [{ initial: runOfStage(published, month, 'initial'), final }]
        : [];
    });
}
