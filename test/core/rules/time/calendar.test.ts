import { describe, expect, test } from 'vitest';
import { calendarOf, describeYear } from '../../../../rules/core/time/calendar.ts';
import { declared } from '../../../support/rules/market.ts';

const calendar = calendarOf('nz', { calendarDays: [] });

describe('the New Zealand calendar', () => {
  test.each([
    ['a Saturday', '2027-03-06'],
    ['a Sunday', '2027-03-07'],
    ['Good Friday', '2026-04-03'],
    ['Easter Monday', '2026-04-06'],
    ['Waitangi Day', '2026-02-06'],
    ['the Monday after a Saturday Anzac Day', '2026-04-27'],
    ['the Monday after a Saturday Boxing Day', '2026-12-28'],
    ['the Tuesday after a Sunday Christmas Day', '2022-12-27'],
    ['the Tuesday after a Sunday 2 January', '2028-01-04'],
    ['Matariki 2025', '2025-06-20'],
    ['Matariki 2026', '2026-07-10'],
  ])('%s is not a business day', (_, date) => {
    expect(calendar.isBusinessDay(date)).toBe(false);
  });

  test.each([
    ['Wellington’s anniversary', '2027-01-25'],
    ['Auckland’s anniversary', '2027-02-01'],
    ['Taranaki’s anniversary', '2027-03-08'],
    ['Easter Tuesday', '2027-03-30'],
    ['Christmas Eve', '2027-12-24'],
    ['New Year’s Eve', '2027-12-31'],
  ])('%s is a business day', (_, date) => {
    expect(calendar.isBusinessDay(date)).toBe(true);
  });

  test('lists the eleven holidays of 2027 on the weekdays that observe them', () => {
    const { days } = describeYear('nz', { calendarDays: [] }, 2027);

    expect(days.map(({ date }) => date.slice(5)).join(' ')).toBe(
      '01-01 01-04 02-08 03-26 03-29 04-26 06-07 06-25 10-25 12-27 12-28',
    );
  });

  test.each([
    ['2027-01-15T10:59:59.999Z', '2027-01-15'],
    ['2027-01-15T11:00:00.000Z', '2027-01-16'],
    ['2027-07-15T11:59:59.999Z', '2027-07-15'],
    ['2027-07-15T12:00:00.000Z', '2027-07-16'],
  ])('%s falls on %s', (instant, date) => {
    expect(calendar.dateAt(new Date(instant))).toBe(date);
  });
});

describe('an operator’s declaration', () => {
  const calendarDays = [
    declared('2027-03-02', false),
    declared('2027-03-06', true),
    declared('2027-03-26', true),
    declared('2028-03-01', false),
  ];

  test('overrules a weekday, a weekend and a holiday, and no other day', () => {
    const amended = calendarOf('nz', { calendarDays });
    const dates = ['2027-03-02', '2027-03-06', '2027-03-26', '2027-03-03', '2027-03-29'];

    expect(dates.map(amended.isBusinessDay)).toEqual([false, true, true, true, false]);
  });

  test('is listed in its own year, in place of the holiday it overrules', () => {
    const { days } = describeYear('nz', { calendarDays }, 2027);

    expect(days.filter(({ date }) => date.includes('-03-'))).toMatchObject([
      { date: '2027-03-02', businessDay: false, declared: true },
      { date: '2027-03-06', businessDay: true, declared: true },
      { date: '2027-03-26', businessDay: true, declared: true },
      { date: '2027-03-29', businessDay: false, declared: false },
    ]);
  });
});
