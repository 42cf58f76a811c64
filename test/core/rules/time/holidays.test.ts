import { expect, test } from 'vitest';
import { calendarOf } from '../../../../rules/core/time/calendar.ts';

const isBusinessDay = (id, date) => calendarOf(id, { calendarDays: [] }).isBusinessDay(date);

// 25 April is a Sunday in 2010, 2021, 2027 and 2032, and a Saturday in 2020 and 2026.
test.each([
  ['sa', '2010-04-26', false],
  ['sa', '2021-04-26', false],
  ['sa', '2020-04-27', true],
  ['sa', '2022-04-26', true],
  ['sa', '2027-04-26', true],
  ['sa', '2032-04-26', true],
  ['vic', '2021-04-26', true],
  ['wa', '2021-04-26', false],
  ['wa', '2026-04-27', false],
  ['nz', '2021-04-26', false],
])('after Anzac Day in %s, that %s is a business day is %s', (id, date, expected) => {
  expect(isBusinessDay(id, date)).toBe(expected);
});

test.each([
  ['2016-09-30', '2016-09-23'],
  ['2020-10-23', '2020-09-25'],
  ['2022-09-23', '2022-09-30'],
  ['2033-09-23', '2033-09-30'],
  ['2034-09-29', '2034-09-22'],
])('Victoria’s Friday before the Grand Final is %s, and not %s', (holiday, workday) => {
  expect([isBusinessDay('vic', holiday), isBusinessDay('vic', workday)]).toEqual([false, true]);
});
