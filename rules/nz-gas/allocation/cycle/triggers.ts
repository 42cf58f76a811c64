import { addYears } from 'date-fns/addYears';
import { type Fault, fault } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import type { Run, Trigger } from '../../../../schemas/core/runs/run.ts';
import { ALLOCATION_FAULTS, ONLY_FOR_SPECIAL } from '../../../../schemas/nz-gas/allocation/faults.ts';
import { isStage } from '../../../../schemas/nz-gas/allocation/job.ts';
import { endOfMonth } from './timetable.ts';

export function triggerFaults({ task, period, options }: Trigger, jobs: Run[], now: Date): Fault[] {
  const { replaces } = options;
  if (replaces && task !== 'special')
    return [{ ...fault(GENERAL_FAULTS.invalid, 'replaces', replaces), remedy: ONLY_FOR_SPECIAL }];
  if (endOfMonth(period) > now) return [fault(ALLOCATION_FAULTS.futureMonth, 'period', period)];
  if (task !== 'special') return [];
  const published = jobs.filter((job) => isStage(job.task) && job.status === 'published');
  const finalAt = published.find((job) => job.task === 'final')?.endedAt;
  const allowed =
    published.some((job) => job.task === (replaces ?? job.task)) && (!finalAt || now <= addYears(finalAt, 1));
  return allowed ? [] : [fault(ALLOCATION_FAULTS.noSpecialAllocation, 'period', period)];
}
