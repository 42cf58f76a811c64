import { ActivityFailure, allHandlersFinished, condition, log, proxyActivities } from '@temporalio/workflow';
import type { NzReportActivities } from '../../../activities/nz-gas/report/types.ts';
import { lastLongEnough } from '../../core/cases/shortest-run.ts';

const { issueReports } = proxyActivities<NzReportActivities>({
  startToCloseTimeout: '6 hours',
  heartbeatTimeout: '10 seconds',
  retry: { maximumAttempts: 5 },
});

/** Issues reports, oldest first, until none is waiting and no handler can add one. */
export async function issueAll(waiting: Set<number>): Promise<void> {
  for (;;) {
    await condition(() => waiting.size > 0 || allHandlersFinished());
    if (waiting.size === 0) await lastLongEnough(() => waiting.size > 0);
    const ids = [...waiting];
    if (ids.length === 0) {
      if (allHandlersFinished()) return;
      continue;
    }
    try {
      await issueReports(ids);
    } catch (error) {
      // What failed stays due, and the timetable tries it again every hour.
      if (!(error instanceof ActivityFailure)) throw error;
      log.error('A report could not be issued', { error: error.cause?.message });
    }
    for (const id of ids) waiting.delete(id);
  }
}
