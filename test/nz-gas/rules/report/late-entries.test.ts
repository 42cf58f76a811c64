import { expect, test } from 'vitest';
import { calendarOf } from '../../../../rules/core/time/calendar.ts';
import { enter, reverse } from '../../../../rules/nz-gas/registry/history.ts';
import { lateStatuses, shortNotices } from '../../../../rules/nz-gas/report/late-entries.ts';
import { switchLengths } from '../../../../rules/nz-gas/report/switching.ts';

const refData = { calendarDays: [] };
const calendar = calendarOf('nz', refData);
const stamp = (day) => ({ by: 'NETA', at: `2027-03-${day}T23:59:00+13:00` });
const NETWORK = enter(
  [],
  { type: 'network', eventDate: '2027-03-01', values: { distributor: 'NETA' } },
  stamp('01'),
);

/** Each step is a status, its day in March and the day it was entered; or the number of an event to reverse. */
function breaches(steps) {
  const history = steps.split(', ').reduce((before, step) => {
    const [status, day, entered] = step.split(' ');
    if (Number(status)) return reverse(before, ({ number }) => number === Number(status), stamp(day));
    return enter(before, { type: 'status', eventDate: `2027-03-${day}`, values: { status } }, stamp(entered));
  }, NETWORK);
  return lateStatuses('ICP', history, calendar).map((each) => `${each.maintenanceType} ${each.daysOverdue}`);
}

test.each([
  ['NEW 01 03', []],
  ['NEW 01 04', ['NEW 1']],
  ['NEW 03 07', []],
  ['NEW 24 30', []],
  ['NEW 24 31', ['NEW 1']],
  ['READY 01 05', ['DST 2']],
  ['NEW 01 04, READY 01 05', ['NEW 1', 'DST 2']],
  ['READY 01 01, NEW 02 10, READY 03 10', ['DST 3']],
  ['READY 01 01, INACT 01 08', ['RET 3']],
  ['READY 01 01, ACTC 02 08, 3 09', []],
  ['READY 01 01, ACTC 02 02, 3 05, ACTC 02 08', ['RET 2']],
  ['READY 01 01, ACTC 02 02, ACTV 03 19', []],
])('%s gives %j', (steps, expected) => {
  expect(breaches(steps)).toEqual(expected);
});

const revision = (inputDate, dates, founding = false) => ({
  inputDate,
  founding,
  entry: { code: 'G', ...dates },
});

// From 1 to 31 March are 20 business days, Easter left out.
test.each([
  ['twenty days’ notice', [revision('2027-03-01', { from: '2027-03-31' })], []],
  ['nineteen days’ notice', [revision('2027-03-02', { from: '2027-03-31' })], [1]],
  ['the store’s first data', [revision('2027-03-02', { from: '2027-03-31' }, true)], []],
  [
    'a late end',
    [
      revision('2026-01-05', { from: '2027-03-01' }),
      revision('2027-03-04', { from: '2027-03-01', to: '2027-03-31' }),
    ],
    [3],
  ],
  [
    'a change of details',
    [revision('2027-03-29', { to: '2027-03-30' }), revision('2027-03-29', { from: '2027-03-31' })],
    [],
  ],
])('%s', (_, revisions, overdue) => {
  expect(shortNotices(revisions, calendar).map(({ daysOverdue }) => daysOverdue)).toEqual(overdue);
});

test.each([
  ['2027-03-01', '2027-03-01', 0],
  ['2027-03-26', '2027-03-31', 1],
  ['2027-03-25', '2027-03-29', 1],
])('a switch from %s to %s is %i business days long', async (gntOn, gtnOn, length) => {
  const records = { completedSwitches: () => [[{ gntOn, gtnOn }]] };
  expect((await switchLengths({}, { records, refData }).next()).value).toMatchObject([{ length }]);
});
