import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { endOf } from '../../../rules/core/cases/terms.ts';
import { calendarOf, describeYear } from '../../../rules/core/time/calendar.ts';
import { gasDayAt, marketTimestamp, startOfGasDay } from '../../../rules/core/time/gas-days.ts';
import { plusDays } from '../../support/rules/clock.ts';
import { local } from '../../support/rules/sites.ts';

const plain = { calendarDays: [] };
const settings = { seed: 6, numRuns: 200 };
const instants = fc.date({ min: new Date('2026-01-01'), max: new Date('2031-01-01'), noInvalidDate: true });
const afterFullDays = (after, businessDays, calendar = 'wa') =>
  endOf({ rule: 'fullBusinessDays', calendar, after: after.toISOString(), businessDays }, plain).dueAt;

describe('full business days', () => {
  test.each([
    ['Tuesday 07:59', '2027-07-06 07:59', '2027-07-07'],
    ['Tuesday 08:01', '2027-07-06 08:01', '2027-07-08'],
    ['Friday 11:00', '2027-07-09 11:00', '2027-07-13'],
    ['Tuesday 23:00', '2027-07-06 23:00', '2027-07-08'],
  ])('the Procedures’ example of %s', (_, processed, lastDay) => {
    expect(afterFullDays(local(processed), 2)).toEqual(local(`${lastDay} 17:00`));
  });

  test('08:00 exactly counts its own day, and Easter counts for nothing', () => {
    expect(afterFullDays(local('2027-07-06 08:00'), 2)).toEqual(local('2027-07-07 17:00'));
    expect(afterFullDays(local('2027-03-25 09:00'), 2)).toEqual(local('2027-03-31 17:00'));
  });

  test('Adelaide closes by its own clocks when they change in the count', () => {
    expect(afterFullDays(local('2027-10-01 11:00', 'sa'), 2, 'sa')).toEqual(
      new Date('2027-10-06T17:00+10:30'),
    );
  });

  test('they end with the nth whole span of 08:00 to 17:00 after any instant', () => {
    const { isBusinessDay } = calendarOf('wa', plain);
    const property = fc.property(instants, fc.integer({ min: 1, max: 10 }), (after, count) => {
      const spans = Array.from({ length: 30 }, (_, index) =>
        plusDays(after.toISOString().slice(0, 10), index),
      ).filter((day) => isBusinessDay(day) && local(`${day} 08:00`) >= after);
      expect(afterFullDays(after, count)).toEqual(local(`${spans[count - 1]} 17:00`));
    });
    fc.assert(property, settings);
  });
});

test.each([
  ['2027-07-05', '2027-07-07'],
  ['2027-07-08', '2027-07-12'],
  ['2027-07-10', '2027-07-13'],
])('cl 147: two business days after %s skip that day', (from, dueDate) => {
  expect(endOf({ rule: 'businessDaysAfter', calendar: 'wa', from, businessDays: 2 }, plain).dueDate).toBe(
    dueDate,
  );
});

test.each([
  ['wa', 2027, '01-01 01-26 03-01 03-26 03-29 04-26 06-07 09-27 12-27 12-28'],
  ['sa', 2025, '01-01 01-27 03-10 04-18 04-21 04-25 06-09 10-06 12-25 12-26'],
  ['sa', 2026, '01-01 01-26 03-09 04-03 04-06 06-08 10-05 12-25 12-28'],
  ['vic', 2025, '01-01 01-27 03-10 04-18 04-21 04-25 06-09 09-26 11-04 12-25 12-26'],
])('the weekday holidays of %s in %i', (id, year, days) => {
  expect(
    describeYear(id, plain, year)
      .days.map(({ date }) => date.slice(5))
      .join(' '),
  ).toBe(days);
});

describe('gas days', () => {
  test('in WA, 07:59 belongs to the day before', () => {
    expect(['07:59', '08:00'].map((time) => gasDayAt('wa', local(`2027-07-06 ${time}`)))).toEqual([
      '2027-07-05',
      '2027-07-06',
    ]);
  });

  test.each([
    ['wa', '2027-11-25T10:00:00.000+10:00'],
    ['sa', '2027-07-06T06:30:00.000+10:00'],
    // The ICD gives 06:30 only outside daylight saving.
    ['sa', '2027-11-25T05:30:00.000+10:00'],
  ])('in %s one starts at %s', (region, stamp) => {
    expect(marketTimestamp(startOfGasDay(region, stamp.slice(0, 10)))).toBe(stamp);
  });

  test('every instant lies in its own gas day', () => {
    const property = fc.property(instants, fc.constantFrom('wa', 'sa', 'vic'), (instant, region) => {
      const day = gasDayAt(region, instant);
      const [start, end] = [day, plusDays(day, 1)].map((each) => startOfGasDay(region, each));
      expect([start <= instant, instant < end]).toEqual([true, true]);
    });
    fc.assert(property, settings);
  });
});

test('cl 6A: close of business is stamped 19:00, and any stamp is its instant at +10:00', () => {
  expect(marketTimestamp(local('2027-01-05 17:00'))).toBe('2027-01-05T19:00:00.000+10:00');
  const property = fc.property(instants, (instant) => {
    const stamp = marketTimestamp(instant);
    expect([new Date(stamp), stamp.slice(-6)]).toEqual([instant, '+10:00']);
  });
  fc.assert(property, settings);
});
