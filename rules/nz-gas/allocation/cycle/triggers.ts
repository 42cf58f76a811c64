import { addYears } from 'date-fns/addYears';
import { type Fault, fault } from '../../../../schemas/core/faults.ts';
import { ALLOCATION_FAULTS } from '../../../../schemas/nz-gas/allocation/faults.ts';
import { isStage, type Job } from '../../../../schemas/nz-gas/allocation/job.ts';
import { isAbandoned } from '../../../core/runs/lifecycle.ts';
import { endOfMonth } from './timetable.ts';

export type Trigger = Pick<Job, 'task' | 'period' | 'replaces' | 'reason'>;

/**
 * The job that a trigger has already brought about, among its month's. With no reason that is any of
 * the stage's runs; a re-run is known by its reason. A job that failed or was cancelled may be triggered again.
 */
export function repeatOf({ task, replaces, reason }: Trigger, jobs: Job[]): Job | undefined {
  const alike = jobs.filter((job) => job.task === task && job.replaces === replaces && !isAbandoned(job));
  return alike.findLast((job) => reason === null || job.reason === reason);
}

export function triggerFaults({ task, period, replaces }: Trigger, jobs: Job[], now: Date): Fault[] {
  if (endOfMonth(period) > now) return [fault(ALLOCATION_FAULTS.futureMonth, 'period', period)];
  if (task !== 'special') return [];
  const published = jobs.filter((job) => isStage(job.task) && job.status === 'published');
  const finalAt = published.find((job) => job.task === 'final')?.endedAt;
  const allowed =
    published.some((job) => job.task === (replaces ?? job.task)) && (!finalAt || now <= addYears(finalAt, 1));
  return allowed ? [] : [fault(ALLOCATION_FAULTS.noSpecialAllocation, 'period', period)];
}
