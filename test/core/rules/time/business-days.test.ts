import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  addBusinessDays,
  businessDaysBetween,
  lastDayWithin,
} from '../../../../rules/core/time/business-days.ts';
import { calendarOf } from '../../../../rules/core/time/calendar.ts';
import { plusDays } from '../../../support/rules/clock.ts';
import { declared } from '../../../support/rules/market.ts';

const calendar = calendarOf('nz', { calendarDays: [] });

describe('"within N business days"', () => {
  test.each([
    ['midweek', '2027-03-01', 2, '2027-03-03'],
    ['over a weekend', '2027-03-04', 2, '2027-03-08'],
    ['from a Saturday, which counts as the Monday', '2002-03-23', 2, '2002-03-27'],
    ['over Easter', '2027-03-24', 2, '2027-03-30'],
    ['from Good Friday', '2027-03-26', 2, '2027-04-01'],
    ['over Matariki', '2027-06-23', 2, '2027-06-28'],
    ['over Christmas', '2027-12-23', 2, '2027-12-29'],
    ['over Christmas and New Year', '2027-12-20', 10, '2028-01-07'],
    ['over a leap day', '2028-02-28', 2, '2028-03-01'],
  ])('%s', (_, received, count, due) => {
    expect(lastDayWithin(calendar, received, count)).toBe(due);
  });
});

describe('against a plain list of the business days of 2027', () => {
  const HOLIDAYS = '01-01 01-04 02-08 03-26 03-29 04-26 06-07 06-25 10-25 12-27 12-28'.split(' ');
  const YEAR = Array.from({ length: 365 }, (_, index) => plusDays('2027-01-01', index));
  const aDay = fc.constantFrom(...YEAR.slice(45, 320));
  const aWorld = fc.dictionary(aDay, fc.boolean(), { maxKeys: 12 }).map((rulings) => ({
    calendar: calendarOf('nz', { calendarDays: Object.entries(rulings).map((day) => declared(...day)) }),
    list: YEAR.filter(
      (day) => rulings[day] ?? (new Date(day).getUTCDay() % 6 !== 0 && !HOLIDAYS.includes(day.slice(5))),
    ),
  }));
  const aCount = fc.integer({ min: 1, max: 10 });
  const settings = { seed: 1, numRuns: 300 };

  test('counting on and back picks the same day', () => {
    const property = fc.property(aWorld, aDay, aCount, ({ calendar, list }, from, count) => {
      expect(lastDayWithin(calendar, from, count)).toBe(list.filter((day) => day >= from)[count]);
      expect(addBusinessDays(calendar, from, count)).toBe(list.filter((day) => day > from)[count - 1]);
      expect(addBusinessDays(calendar, from, -count)).toBe(list.filter((day) => day < from).at(-count));
    });
    fc.assert(property, settings);
  });

  test('the days between two dates leave out the first and take in the second', () => {
    const property = fc.property(aWorld, aDay, aDay, ({ calendar, list }, after, through) => {
      const between = list.filter((day) => day > after && day <= through);
      expect(businessDaysBetween(calendar, after, through)).toBe(between.length);
    });
    fc.assert(property, settings);
  });
});
