import { mergeReferenceData } from '../../../rules/core/reference/merge.ts';
import { describeYear } from '../../../rules/core/time/calendar.ts';
import { yearOf } from '../../../rules/core/time/dates.ts';
import type { CalendarYear, DeclaredDay } from '../../../schemas/core/calendars.ts';
import { CORE_LISTS } from '../../../schemas/core/reference.ts';
import type { CalendarId, IsoDate } from '../../../schemas/core/time.ts';
import { Refusal } from '../refusal.ts';
import type { Session } from '../session.ts';
import { changeMarket } from './change.ts';

export function getCalendar({ store, today }: Session, id: CalendarId, year = yearOf(today)): CalendarYear {
  return describeYear(id, store.refData, year);
}

export async function declareDay(session: Session, day: DeclaredDay): Promise<{ deadlinesMoved: number }> {
  const { deadlinesMoved } = await changeMarket(session, {
    note: `Declared ${day.date} a ${day.businessDay ? '' : 'non-'}business day in ${day.calendar}`,
    apply: (current) => mergeReferenceData(CORE_LISTS, current, { calendarDays: [day] }),
  });
  return { deadlinesMoved };
}

export async function undeclareDay(
  session: Session,
  calendar: CalendarId,
  date: IsoDate,
): Promise<{ deadlinesMoved: number }> {
  const { deadlinesMoved } = await changeMarket(session, {
    note: `Took back the declaration of ${date} in ${calendar}`,
    apply: (current) => {
      const calendarDays = current.calendarDays.filter(
        (day) => day.calendar !== calendar || day.date !== date,
      );
      if (calendarDays.length === current.calendarDays.length)
        throw Refusal.because('notFound', `${date} was not declared`);
      return { ...current, calendarDays };
    },
  });
  return { deadlinesMoved };
}
