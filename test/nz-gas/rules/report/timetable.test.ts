import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scheduledDelivery } from '../../../../rules/nz-gas/report/delivery.ts';
import { dueIssues } from '../../../../rules/nz-gas/report/timetable.ts';
import { ReferenceData } from '../../../../schemas/markets.ts';

const LIVE = { refData: ReferenceData.parse({}), sandbox: false };

/** Looks at each time in turn, as the workflow does, and gives what is issued after the first look. */
function issued(times, store = LIVE) {
  const latest = new Map();
  return times.flatMap((time) => {
    const due = dueIssues(latest, store, new Date(time));
    for (const { report, period } of due) latest.set(report, period);
    return due.filter(({ backNumber }) => !backNumber).map(({ report, dueOn }) => `${report} ${dueOn}`);
  });
}
const datesOf = (report, all) =>
  all.filter((each) => each.startsWith(`${report} `)).map((each) => each.slice(-10));

// New Year 2027 is a Friday, and the day after it is kept on Monday the 4th.
test.each([
  ...['PR-210', 'PR-230', 'PR-240'].map((report) => [report, '2027-01-01T00:00:00+13:00']),
  ...[
    'PR-020/retailer',
    'PR-020/all',
    'PR-040/current-detail',
    'PR-070/icps',
    'PR-110/detail',
    'PR-120',
    'PR-180',
    'PR-220',
  ].map((report) => [report, '2027-01-05T00:00:00+13:00']),
  ['PR-190', '2027-01-06T00:00:00+13:00'],
  ['PR-170', '2027-01-03T19:00:00+13:00'],
  ['PR-250/list', '2027-01-01T00:00:00+13:00'],
])('%s falls due at %s, and no sooner', (report, at) => {
  const start = '2026-12-31T12:00:00+13:00';
  expect(datesOf(report, issued([start, Date.parse(at) - 1]))).toEqual([]);
  expect(datesOf(report, issued([start, at]))).toEqual([at.slice(0, 10)]);
});

test('a live store makes up for every issue missed, and a sandbox for the last seven', () => {
  const times = ['2027-03-10T12:00:00+13:00', '2027-06-10T12:00:00+12:00'];
  expect(datesOf('PR-120', issued(times))).toEqual(['2027-04-01', '2027-05-03', '2027-06-01']);
  expect(datesOf('PR-250/list', issued(times))).toHaveLength(21 + 30 + 31 + 10);
  expect(datesOf('PR-250/list', issued(times, { ...LIVE, sandbox: true }))).toEqual(
    ['04', '05', '06', '07', '08', '09', '10'].map((day) => `2027-06-${day}`),
  );
});

test('a declared holiday moves the first business day', () => {
  const refData = ReferenceData.parse({
    calendarDays: [{ calendar: 'nz', date: '2027-04-01', businessDay: false, reason: 'Declared' }],
  });
  const all = issued(['2027-03-31T12:00:00+13:00', '2027-04-06T12:00:00+12:00'], { ...LIVE, refData });
  expect([datesOf('PR-120', all), datesOf('PR-190', all)]).toEqual([['2027-04-02'], ['2027-04-05']]);
});

test('what is issued does not depend on when the timetable looks', () => {
  const start = Date.parse('2027-03-20T00:00:00Z');
  const at = (hours) => start + hours * 3_600_000;
  const whole = issued([start, at(1200)]).sort();
  fc.assert(
    fc.property(fc.array(fc.nat(1200), { maxLength: 5 }), (hours) => {
      expect(issued([start, ...hours.sort((a, b) => a - b).map(at), at(1200)]).sort()).toEqual(whole);
    }),
    { seed: 8, numRuns: 20 },
  );
});

test('it goes once to each holder of a role on its day', () => {
  const participants = [
    { code: 'BOTH', name: 'Both', roles: ['retailer', 'meterOwner'] },
    { code: 'GONE', name: 'Gone', roles: [{ role: 'retailer', to: '2027-03-31' }] },
    { code: 'SOON', name: 'Soon', roles: [{ role: 'retailer', from: '2027-04-02' }] },
  ];
  const { recipients } = scheduledDelivery(
    'PR-120',
    '2027-04',
    ReferenceData.parse({ participants }),
    new Date('2027-04-09'),
  );
  expect(recipients.map(({ caller }) => caller.code)).toEqual(['BOTH']);
});
