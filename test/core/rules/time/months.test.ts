import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { businessDayOf } from '../../../../rules/core/time/business-days.ts';
import { calendarOf } from '../../../../rules/core/time/calendar.ts';
import { addMonths, daysOf, monthsTo, spanOf } from '../../../../rules/core/time/months.ts';
import { plusDays } from '../../../support/rules/clock.ts';
import { declared } from '../../../support/rules/market.ts';

const settings = { seed: 1, numRuns: 200 };
const monthAt = (index) => `${Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, '0')}`;
const anIndex = fc.integer({ min: 1999 * 12, max: 2101 * 12 });

describe('months', () => {
  test('count on and back across years', () => {
    const property = fc.property(anIndex, fc.integer({ min: -40, max: 40 }), (index, count) => {
      expect(addMonths(monthAt(index), count)).toBe(monthAt(index + count));
    });
    fc.assert(property, settings);
  });

  test('have every day from their first to the eve of the next', () => {
    const property = fc.property(anIndex, (index) => {
      const [from, to] = [`${monthAt(index)}-01`, plusDays(`${monthAt(index + 1)}-01`, -1)];
      const days = Array.from({ length: Number(to.slice(8)) }, (_, count) => plusDays(from, count));

      expect([spanOf(monthAt(index)), daysOf(monthAt(index))]).toEqual([{ from, to }, days]);
    });
    fc.assert(property, settings);
  });

  test.each([
    ['2024-02', 29],
    ['2025-02', 28],
    ['2100-02', 28],
  ])('%s has %i days', (month, length) => {
    expect(daysOf(month)).toHaveLength(length);
  });

  test('are listed oldest first', () => {
    expect(monthsTo('2025-02', 3)).toEqual(['2024-12', '2025-01', '2025-02']);
  });
});

test('a month’s business days are counted from either end, as on a plain list of 2027', () => {
  const HOLIDAYS = '01-01 01-04 02-08 03-26 03-29 04-26 06-07 06-25 10-25 12-27 12-28'.split(' ');
  const YEAR = Array.from({ length: 365 }, (_, index) => plusDays('2027-01-01', index));
  const aDay = fc.constantFrom(...YEAR);
  const someRulings = fc.dictionary(aDay, fc.boolean(), { maxKeys: 12 });

  const property = fc.property(someRulings, aDay, fc.integer({ min: 1, max: 16 }), (rulings, date, count) => {
    const month = date.slice(0, 7);
    const calendar = calendarOf('nz', {
      calendarDays: Object.entries(rulings).map((day) => declared(...day)),
    });
    const list = YEAR.filter((day) => day.startsWith(month)).filter(
      (day) => rulings[day] ?? (new Date(day).getUTCDay() % 6 !== 0 && !HOLIDAYS.includes(day.slice(5))),
    );
    fc.pre(count <= list.length);

    expect(businessDayOf(calendar, month, count)).toBe(list[count - 1]);
    expect(businessDayOf(calendar, month, -count)).toBe(list.at(-count));
  });
  fc.assert(property, settings);
});
