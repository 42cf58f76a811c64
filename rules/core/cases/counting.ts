import type { Counting } from '../../../schemas/core/cases/api.ts';
import type { Deadline, Term } from '../../../schemas/core/cases/deadline.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { BUSINESS_HOURS, deemedReceipt, firstWholeDay } from '../time/business-days.ts';
import { type Calendar, calendarOf, type Declarations } from '../time/calendar.ts';
import { addDays } from '../time/dates.ts';
import { endOf } from './terms.ts';

interface Count {
  rule: string;
  /** Absent for a term that counts no business days. */
  days?: { first: IsoDate; countFrom: IsoDate; firstIs?: string };
}

/** How a due date was reached: the rule in words, and each day on the way, counted or skipped. */
export function countingOf(
  { term, dueDate }: Pick<Deadline, 'term' | 'dueDate'>,
  refData: Declarations,
): Counting {
  if (!term)
    return { rule: 'It was judged on the day that the message was received, by the date in it.', days: [] };
  const calendar = calendarOf(term.calendar, refData);
  const counted = endOf(term, refData).dueDate;
  const { rule, days } = countOf(term, calendar);
  const since =
    counted === dueDate ? '' : ` The calendar has changed since it ended, when it was due on ${dueDate}.`;
  return { rule: rule + since, days: days ? walk(days, counted, calendar) : [] };
}

function walk(
  { first, countFrom, firstIs = 'Received' }: NonNullable<Count['days']>,
  last: IsoDate,
  calendar: Calendar,
): Counting['days'] {
  const days: Counting['days'] = [];
  for (let date = first, number = 0; date <= last; date = addDays(date, 1)) {
    const skipped = !calendar.isBusinessDay(date);
    const counts = !skipped && date >= countFrom;
    if (counts) number += 1;
    const start =
      date === first && first < countFrom ? firstIs : !skipped && !counts ? 'Deemed received' : null;
    const note = [start, calendar.reasonFor(date)].filter(Boolean).join('; ');
    days.push({ date, number: counts ? number : null, skipped, note: note || null });
  }
  return days;
}

function countOf(term: Term, calendar: Calendar): Count {
  const by = 'time' in term && term.time ? `By ${term.time} on` : 'By the end of';
  switch (term.rule) {
    case 'withinBusinessDays':
      return {
        rule: `${by} business day ${term.businessDays} after the day of receipt.`,
        days: { first: term.from, countFrom: addDays(deemedReceipt(calendar, term.from), 1) },
      };
    case 'businessDaysAfter':
      return {
        rule: `${by} business day ${term.businessDays} after ${term.from}.`,
        days: { first: term.from, countFrom: addDays(term.from, 1), firstIs: 'Counted from' },
      };
    case 'fullBusinessDays': {
      const after = new Date(term.after);
      const { open, close } = BUSINESS_HOURS;
      return {
        rule: `Before ${close} on full business day ${term.businessDays}. A day counts only if all of ${open} to ${close} follows the time of receipt.`,
        days: { first: calendar.dateAt(after), countFrom: firstWholeDay(calendar, after) },
      };
    }
    case 'businessDayOfMonth':
      return {
        rule: `${by} business day ${term.businessDay} of the month.`,
        days: { first: `${term.month}-01`, countFrom: `${term.month}-01` },
      };
    case 'daysAfter':
      return { rule: `${by} ${term.days === 0 ? '' : `calendar day ${term.days} after `}${term.from}.` };
    case 'hoursAfter':
      return { rule: `Within ${term.hours} hours by the clock, whatever the day.` };
    case 'startOfGasDay':
      return { rule: `At the start of the gas day of ${term.day}.` };
  }
}
