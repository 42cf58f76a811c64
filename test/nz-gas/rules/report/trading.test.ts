import { expect, test } from 'vitest';
import { tradingChanges } from '../../../../rules/nz-gas/report/trading.ts';

const event = (type, day, values) => ({ type, eventDate: `2013-${day}`, values });
const icp = (name, ...events) => ({
  icp: name,
  events: [event('network', '01-01', { gasGate: 'G' }), ...events],
});
const held = (day, retailer) => event('retailer', day, { retailer });
const status = (day, status) => event('status', day, { status });
const active = (day, retailer) => [held(day, retailer), status(day, 'ACTC')];

/** The rows of the last of some months' reports. */
async function reported(...months) {
  let [kept, rows] = [[], []];
  for (const [to, histories] of months) {
    const earlier = kept;
    const records = {
      histories: () => histories.map((history) => [history]),
      exchangeTradingPeriods: (_, periods) => {
        kept = periods;
        return earlier;
      },
    };
    rows = (await tradingChanges({ to }, { records }).next()).value;
  }
  return rows.map(({ retailer, from, to, icp }) => `${retailer} ${from} ${to} ${icp}`);
}

test('a gap makes two periods, as in the specification’s example, and a vacant ICP still trades', async () => {
  const first = icp('A', ...active('02-02', 'RETA'), status('02-05', 'ACTV'), status('02-16', 'INACT'));
  const second = icp('B', ...active('02-18', 'RETA'), status('02-26', 'INACT'));
  expect(await reported(['2013-02-28', [first, second]])).toEqual([
    'RETA 2013-02-02 2013-02-15 A',
    'RETA 2013-02-18 2013-02-25 B',
  ]);
});

test('one ICP that starts as another ends leaves the period unbroken, and so unreported', async () => {
  const register = [
    icp('A', ...active('01-10', 'RETA'), status('02-16', 'INACT')),
    icp('B', ...active('02-16', 'RETA')),
  ];
  expect(await reported(['2013-01-31', register], ['2013-02-28', register])).toEqual([]);
});

test('the last ICP to leave ends the period on the day before its switch', async () => {
  const register = [
    icp('A', ...active('01-10', 'RETA'), held('02-05', 'RETB')),
    icp('B', ...active('01-20', 'RETA'), held('02-21', 'RETB')),
  ];
  expect(await reported(['2013-01-31', register], ['2013-02-28', register])).toEqual([
    'RETA 2013-01-10 2013-02-20 B',
    'RETB 2013-02-05 9999-12-31 A',
  ]);
});

test('a backdated start is reported again', async () => {
  const first = icp('A', ...active('02-20', 'RETA'));
  expect(
    await reported(['2013-02-28', [first]], ['2013-03-31', [first, icp('B', ...active('02-04', 'RETA'))]]),
  ).toEqual(['RETA 2013-02-04 9999-12-31 B']);
});

test('a period that a reversal removes is reported once, as ending before it starts', async () => {
  const switched = [icp('A', ...active('01-10', 'RETA'), held('02-05', 'RETB'))];
  const withdrawn = [icp('A', ...active('01-10', 'RETA'))];
  const months = [
    ['2013-02-28', switched],
    ['2013-03-31', withdrawn],
  ];
  expect(await reported(...months)).toEqual(['RETA 2013-01-10 9999-12-31 A', 'RETB 2013-02-05 2013-02-04 A']);
  expect(await reported(...months, ['2013-04-30', withdrawn])).toEqual([]);
});

test('another period of the retailer’s at the gate does not hide one that is removed', async () => {
  const first = icp('A', ...active('02-02', 'RETA'), status('02-16', 'INACT'));
  const second = icp('B', ...active('02-18', 'RETA'));
  expect(await reported(['2013-02-28', [first, second]], ['2013-03-31', [icp('A'), second]])).toEqual([
    'RETA 2013-02-02 2013-02-01 A',
  ]);
});
