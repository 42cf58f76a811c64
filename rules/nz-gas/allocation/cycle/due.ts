import { max } from 'date-fns/max';
import { subDays } from 'date-fns/subDays';
import type { ReferenceData } from '../../../../schemas/core/reference.ts';
import type { Month } from '../../../../schemas/core/time.ts';
import { TIMETABLED_STAGES, type TimetabledStage } from '../../../../schemas/nz-gas/allocation/codes.ts';
import type { Cycle, Lodged } from '../../../../schemas/nz-gas/allocation/cycle.ts';
import type { Job, Task } from '../../../../schemas/nz-gas/allocation/job.ts';
import { PERIODIC_REPORTS, type PeriodicReport } from '../../../../schemas/nz-gas/allocation/timetable.ts';
import { groupBy } from '../../../core/lists.ts';
import { isAbandoned } from '../../../core/runs/lifecycle.ts';
import { calendarOf } from '../../../core/time/calendar.ts';
import { monthOf } from '../../../core/time/dates.ts';
import { addMonths } from '../../../core/time/months.ts';
import { startOfNzDay } from '../../time.ts';
import { endOfMonth, isMadeFor, runStartOf, timeOf } from './timetable.ts';

interface Books {
  refData: ReferenceData;
  start: Date | null;
  cycles: Pick<Cycle, 'period' | 'owedFrom'>[];
  jobs: Job[];
  /** The injection, consumption and reference data received for any month after one of its runs was triggered. */
  lodged: Pick<Lodged, 'period' | 'receivedAt'>[];
}

interface DueJob {
  task: Task;
  period: Month;
  reason: string | null;
  dueAt: Date;
}

/**
 * Linepack keeps the timetable from when the reference data first held an annual factor, or from
 * when the allocation agent's role starts, if that is later. Earlier months are run only by trigger.
 */
export function timetableStart(refData: ReferenceData, firstFactorAt: Date | null): Date | null {
  const roles = refData.participants.flatMap((each) =>
    each.roles.filter(({ role }) => role === 'allocationAgent'),
  );
  const [from] = roles.map((role) => role.from ?? '').sort();
  return firstFactorAt && from ? max([firstFactorAt, startOfNzDay(from)]) : firstFactorAt;
}

/** A month that is not the timetable's own, such as one loaded for its history, owes only what is still to come. */
export function newCycle(
  refData: ReferenceData,
  period: Month,
  start: Date | null,
  now: Date,
): Omit<Cycle, 'registerTrading'> {
  const owedFrom = start && runStartOf(refData, period, 'initial') > start ? start : max([now, start ?? now]);
  return { period, owedFrom, reviewedAt: owedFrom };
}

/** The months that have ended, and whose initial allocation falls to the timetable. */
export function timetabledMonths(refData: ReferenceData, start: Date, now: Date): Month[] {
  return endedMonths(refData, start, now).filter((month) => runStartOf(refData, month, 'initial') > start);
}

/** The runs and reports whose time has come and that have not been asked for, in the order that they fell due. */
export function dueJobs({ refData, start, cycles, jobs, lodged }: Books, now: Date): DueJob[] {
  const asked = groupBy(jobs, ({ task, period }) => `${task} ${period}`);

  function run({ period, owedFrom }: Books['cycles'][number], task: TimetabledStage): DueJob[] {
    const tries = asked.get(`${task} ${period}`) ?? [];
    if (tries.some(({ requestedBy }) => requestedBy === null)) return [];
    const dueAt = runStartOf(refData, period, task);
    if (dueAt <= owedFrom || dueAt > now) return [];
    if (tries.some((job) => wasCancelledAfter(job, dueAt))) return [];
    // One that was triggered ahead of its time stands, unless it missed an input.
    const early = tries.findLast((job) => !isAbandoned(job));
    if (!early) return [{ task, period, dueAt, reason: null }];
    const overtaken = TIMETABLED_STAGES.slice(TIMETABLED_STAGES.indexOf(task) + 1).some((later) =>
      asked.get(`${later} ${period}`)?.some((job) => !isAbandoned(job)),
    );
    const { frozenAt } = early;
    const missed =
      frozenAt &&
      !overtaken &&
      lodged.some((each) => each.period === period && each.receivedAt > frozenAt && each.receivedAt <= dueAt);
    return missed ? [{ task, period, dueAt, reason: `Inputs arrived after run ${early.id}` }] : [];
  }

  function report(period: Month, task: PeriodicReport): DueJob[] {
    if (!isMadeFor(task, period)) return [];
    const dueAt = timeOf(refData, period, PERIODIC_REPORTS[task]);
    // One that an outside scheduler asked for shortly before will do.
    const serves = (job: Job): boolean =>
      job.requestedBy === null ||
      wasCancelledAfter(job, dueAt) ||
      (!isAbandoned(job) && job.requestedAt > subDays(dueAt, 1));
    if (asked.get(`${task} ${period}`)?.some(serves)) return [];
    return start && dueAt > start && dueAt <= now ? [{ task, period, dueAt, reason: null }] : [];
  }

  const reports = Object.keys(PERIODIC_REPORTS) as PeriodicReport[];
  return [
    ...cycles.flatMap((cycle) => TIMETABLED_STAGES.flatMap((stage) => run(cycle, stage))),
    ...(start ? endedMonths(refData, start, now) : []).flatMap((month) =>
      reports.flatMap((task) => report(month, task)),
    ),
  ].sort((a, b) => a.dueAt.getTime() - b.dueAt.getTime());
}

/** The timetable does not start again what the operator stopped after it fell due. */
export function wasCancelledAfter({ status, endedAt }: Job, dueAt: Date): boolean {
  return status === 'cancelled' && endedAt !== null && endedAt >= dueAt;
}

function endedMonths(refData: ReferenceData, start: Date, now: Date): Month[] {
  const months: Month[] = [];
  const first = addMonths(monthOf(calendarOf('nz', refData).dateAt(start)), -1);
  for (let month = first; endOfMonth(month) <= now; month = addMonths(month, 1)) months.push(month);
  return months;
}
