import { expect, test } from 'vitest';
import { dueSoonHorizon, endOf } from '../../../../rules/core/cases/terms.ts';
import { nz } from '../../../support/rules/clock.ts';
import { declared } from '../../../support/rules/market.ts';

const PLAIN = { calendarDays: [] };
const twoDaysFrom = (from) => ({ rule: 'withinBusinessDays', calendar: 'nz', from, businessDays: 2 });

test.each([
  ['before daylight saving ends', '2027-03-31', '2027-04-02', '2027-04-02T11:00:00Z'],
  ['after daylight saving ends', '2027-04-01', '2027-04-05', '2027-04-05T12:00:00Z'],
  ['before daylight saving starts', '2027-09-22', '2027-09-24', '2027-09-24T12:00:00Z'],
  ['after daylight saving starts', '2027-09-23', '2027-09-27', '2027-09-27T11:00:00Z'],
])('a term that ends %s ends at local midnight', (_, from, dueDate, dueAt) => {
  expect(endOf(twoDaysFrom(from), PLAIN)).toEqual({ dueDate, dueAt: new Date(dueAt) });
});

test('a term may end on the 25-hour Sunday, if that is declared a business day', () => {
  const refData = { calendarDays: [declared('2027-04-04', true)] };

  expect(endOf(twoDaysFrom('2027-04-01'), refData).dueAt).toEqual(new Date('2027-04-04T12:00:00Z'));
});

test.each([
  ['a Monday', '2027-03-01 00:00', '2027-03-03 00:00'],
  ['a Friday', '2027-03-05 23:59', '2027-03-09 00:00'],
  ['a Saturday', '2027-03-06', '2027-03-09 00:00'],
  ['the day before Easter', '2027-03-25', '2027-03-31 00:00'],
])('on %s, "due soon" reaches to the end of the next business day', (_, now, horizon) => {
  expect(dueSoonHorizon('nz', PLAIN, nz(now))).toEqual(nz(horizon));
});
