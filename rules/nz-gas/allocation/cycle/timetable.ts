import { subMinutes } from 'date-fns/subMinutes';
import type { Term } from '../../../../schemas/core/cases/deadline.ts';
import type { Month } from '../../../../schemas/core/time.ts';
import type { TimetableEntry } from '../../../../schemas/nz-gas/allocation/api.ts';
import type { TimetabledStage } from '../../../../schemas/nz-gas/allocation/codes.ts';
import {
  DUTIES,
  PERIODIC_REPORTS,
  RUN_LEAD_MINUTES,
  type Slot,
} from '../../../../schemas/nz-gas/allocation/timetable.ts';
import { endOf } from '../../../core/cases/terms.ts';
import type { Declarations } from '../../../core/time/calendar.ts';
import { addMonths } from '../../../core/time/months.ts';
import { startOfNzDay } from '../../time.ts';

export function termOf(period: Month, { monthsLater, businessDay, time }: Slot): Term {
  return {
    rule: 'businessDayOfMonth',
    calendar: 'nz',
    month: addMonths(period, monthsLater),
    businessDay,
    time,
  };
}

export function timeOf(refData: Declarations, period: Month, slot: Slot): Date {
  return endOf(termOf(period, slot), refData).dueAt;
}

export function runStartOf(refData: Declarations, period: Month, stage: TimetabledStage): Date {
  return subMinutes(timeOf(refData, period, DUTIES[`${stage}Allocation`]), RUN_LEAD_MINUTES);
}

/** Every deadline and periodic report that falls in a calendar month, whichever consumption period it is for. */
export function timetableOf(refData: Declarations, month: Month): TimetableEntry[] {
  return Object.entries<Slot>({ ...DUTIES, ...PERIODIC_REPORTS })
    .map(([type, slot]) => {
      const period = addMonths(month, -slot.monthsLater);
      const { dueDate, dueAt } = endOf(termOf(period, slot), refData);
      return { type, period, dueDate, dueAt: dueAt.toISOString() };
    })
    .filter(({ type, period }) => isMadeFor(type, period))
    .sort((a, b) => a.dueAt.localeCompare(b.dueAt));
}

/** The annual factors are determined only once June has ended. */
export const isMadeFor = (report: string, period: Month): boolean =>
  report !== 'GAR090' || period.endsWith('-06');

export function startOfMonth(month: Month): Date {
  return startOfNzDay(`${month}-01`);
}

export const endOfMonth = (month: Month): Date => startOfMonth(addMonths(month, 1));
