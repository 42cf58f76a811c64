import type { Counting } from '../../schemas/cases/api.ts';
import type { Deadline, Term } from '../../schemas/cases/deadline.ts';
import type { IsoDate } from '../../schemas/time.ts';
import { deemedReceipt } from '../time/business-days.ts';
import { type Calendar, calendarOf, type Declarations } from '../time/calendar.ts';
import { addDays } from '../time/dates.ts';
import { endOf } from './terms.ts';

/** How a due date was reached: the rule in words, and each day on the way, counted or skipped. */
export function countingOf(
  { term, dueDate }: Pick<Deadline, 'term' | 'dueDate'>,
  market: Declarations,
): Counting {
  if (!term)
    return { rule: 'It was judged on the day that the message was received, by the date in it.', days: [] };
  const calendar = calendarOf(term.calendar, market);
  const counted = endOf(term, market).dueDate;
  const { rule, first, countFrom } = startOf(term, calendar);
  const days: Counting['days'] = [];
  for (let date = first, number = 0; date <= counted; date = addDays(date, 1)) {
    const skipped = !calendar.isBusinessDay(date);
    const counts = !skipped && date >= countFrom;
    if (counts) number += 1;
    const receipt =
      date === first && first < countFrom ? 'Received' : !skipped && !counts ? 'Deemed received' : null;
    const note = [receipt, calendar.reasonFor(date)].filter(Boolean).join('; ');
    days.push({ date, number: counts ? number : null, skipped, note: note || null });
  }
  const since =
    counted === dueDate ? '' : ` The calendar has changed since it ended, when it was due on ${dueDate}.`;
  return { rule: rule + since, days };
}

function startOf(term: Term, calendar: Calendar): { rule: string; first: IsoDate; countFrom: IsoDate } {
  if (term.rule === 'businessDayOfMonth') {
    const first = `${term.month}-01`;
    return {
      rule: `By ${term.time} on business day ${term.businessDay} of the month.`,
      first,
      countFrom: first,
    };
  }
  return {
    rule: `By the end of business day ${term.businessDays} after the day of receipt.`,
    first: term.from,
    countFrom: addDays(deemedReceipt(calendar, term.from), 1),
  };
}
