import { expect, test } from 'vitest';
import { nextDelivery, sortMail } from '../../../../rules/core/mailbox/batches.ts';
import { batchPlanner } from '../../../../rules/nz-gas/notification/delivery.ts';
import { DEFAULT_PREFERENCES } from '../../../../schemas/nz-gas/notification/preferences.ts';
import { nz, wallClock } from '../../../support/rules/clock.ts';

test.each([
  ['2027-03-01 07:59:59', ['08:00', '15:00'], '2027-03-01T08:00+13:00'],
  ['2027-03-01 08:00', ['08:00', '15:00'], '2027-03-01T15:00+13:00'],
  ['2027-03-05 15:00:01', ['08:00', '15:00'], '2027-03-06T08:00+13:00'],
  ['2027-03-01 00:00', ['00:00'], '2027-03-02T00:00+13:00'],
  // The clocks go back on 4 April, and skip from 02:00 to 03:00 on 26 September.
  ['2027-04-03 09:00', ['08:00'], '2027-04-04T08:00+12:00'],
  ['2027-09-25 09:00', ['02:30'], '2027-09-26T03:30+13:00'],
])('mail of %s, wanted at %j, comes at %s', (sent, times, expected) => {
  expect(nextDelivery({ times, timeZone: 'Pacific/Auckland' }, nz(sent))).toEqual(new Date(expected));
});

const WAITING = [
  ['RSSWITCHGNT', 'RETB', '09:00'],
  ['RSSWITCHGNT', 'RETC', '09:30'],
  ['RSSWITCHGAN', 'RETB', '10:00'],
  ['RSSWITCHGNT', 'RETB', '10:59'],
  ['RSSWITCHGNT', 'RETB', '11:30'],
  ['RSACK', 'RETA', '09:00'],
  ['RSACK', null, '09:00'],
  ['RSNOTIFY', null, '09:00'],
  ['RSSWITCHGNT', 'RETB', '09:00', true],
  ['GAR010', null, '09:00'],
].map(([type, sender, time, resent = false], id) => ({
  id,
  type,
  sender,
  resent,
  sentAt: nz(`2027-03-01 ${time}`),
}));

function sorted(preferences, now, released) {
  const { alone, batches } = sortMail(
    WAITING,
    batchPlanner({ ...DEFAULT_PREFERENCES, ...preferences }),
    nz(now),
    released,
  );
  const ids = (items) => items.map(({ id }) => id).join('');
  return [ids(alone), ...batches.map(({ at, items }) => `${wallClock(at).slice(8, 16)} ${ids(items)}`)];
}
const timed = (bySender) => ({ switchDelivery: { times: ['11:00', '15:00'], bySender } });

test('with no preference everything goes at once, as it is', () => {
  expect(sorted({}, '2027-03-01 11:30')).toEqual(['0123456789']);
});

test('switch messages wait for their time, and then come in a file for each type', () => {
  expect(sorted(timed(false), '2027-03-01 10:59:59')).toEqual(['56789']);
  expect(sorted(timed(false), '2027-03-01 11:00')).toEqual(['56789', '01 11:00 2', '01 11:00 013']);
});

test('they may be split by sender, and keep their times when the clock jumps', () => {
  expect(sorted(timed(true), '2027-03-09').slice(1)).toEqual([
    '01 11:00 2',
    '01 11:00 03',
    '01 11:00 1',
    '01 15:00 4',
  ]);
});

test('what is released early is dated when it is released', () => {
  expect(sorted(timed(false), '2027-03-01 12:00', true).at(-1)).toBe('01 12:00 4');
});

test('online acknowledgements and notifications may each wait for midnight; a file’s acknowledgement never does', () => {
  const overnight = (acknowledgements, notifications) => ({ overnight: { acknowledgements, notifications } });
  expect(sorted(overnight(true, true), '2027-03-01 23:59:59')).toEqual(['01234689']);
  expect(sorted(overnight(true, false), '2027-03-02')).toEqual(['012346789', '02 00:00 5']);
  expect(sorted(overnight(false, true), '2027-03-02')).toEqual(['012345689', '02 00:00 7']);
});
