import { allHandlersFinished, condition, proxyLocalActivities, setHandler } from '@temporalio/workflow';
import type { NzAllocationCycleActivities } from '../../../activities/nz-gas/allocation/types.ts';
import { RECORD_KEEPING } from '../../core/cases/record-keeping.ts';
import { lastLongEnough } from '../../core/cases/shortest-run.ts';
import { wake } from '../../core/definitions.ts';

const { followTimetable } = proxyLocalActivities<NzAllocationCycleActivities>(RECORD_KEEPING);

/**
 * What the Schedule starts. It opens each month's cycle, and queues the monthly reports and July's
 * annual factors. A Schedule knows nothing of business days, so it asks every hour what is due.
 */
export async function nzAllocationTimetable(): Promise<void> {
  setHandler(wake, () => followTimetable());
  await followTimetable();
  await condition(allHandlersFinished);
  await lastLongEnough();
  while (!allHandlersFinished()) await condition(allHandlersFinished);
}
