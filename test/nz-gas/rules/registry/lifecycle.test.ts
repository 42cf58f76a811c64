import { expect, test } from 'vitest';
import {
  dated,
  newIcp,
  pricing,
  readyIcp,
  status,
  uplift,
  upliftedIcp,
} from '../../../support/rules/maintenance.ts';

const RETAILED = ['ACTC', 'ACTV', 'INACT', 'INACP'];
const STATUSES = ['NEW', 'READY', ...RETAILED, 'DECR'];

// The table of section 3.11, less the changes that the registry makes itself.
const ALLOWED = {
  NEW: ['DECR'],
  READY: ['ACTC', 'ACTV', 'INACT', 'DECR'],
  ACTC: RETAILED,
  ACTV: RETAILED,
  INACT: RETAILED,
  INACP: [...RETAILED, 'DECR'],
  DECR: [],
};

function icpThatIs(code) {
  if (code === 'NEW') return newIcp();
  if (code === 'READY') return readyIcp();
  if (code === 'DECR') return icpThatIs('INACP').send('NETA', 'distributor', { status: status(9, 'DECR') });
  return upliftedIcp().send('RETA', 'retailer', { status: status(8, code) });
}

test.each(STATUSES)('from %s a participant can reach only the statuses of the table', (from) => {
  const reached = STATUSES.filter((to) =>
    [
      ['NETA', 'distributor', { status: status(12, to) }],
      ['RETA', 'retailer', { status: status(12, to) }],
      ['RETA', 'retailer', uplift(12, to)],
    ].some((message) => icpThatIs(from).offer(...message).ok),
  );
  expect(reached).toEqual(ALLOWED[from]);
});

test('only a distributor decommissions, and it sets no other status', () => {
  expect(icpThatIs('INACP').refusal('RETA', 'retailer', { status: status(12, 'DECR') })).toEqual([
    '102 status.status',
  ]);
  expect(icpThatIs('ACTC').refusal('NETA', 'distributor', { status: status(12, 'INACT') })).toEqual([
    '102 status.status',
  ]);
});

test('a switch in progress bars decommissioning', () => {
  expect(
    icpThatIs('INACP')
      .requestSwitch(10)
      .refusal('NETA', 'distributor', { status: status(12, 'DECR') }),
  ).toEqual(['212 status.eventDate']);
});

test('a decommissioning is reversed back to INACP, and never to NEW or READY', () => {
  expect(
    icpThatIs('DECR')
      .send('NETA', 'distributor-reversal', { status: dated(9) })
      .on(20).status,
  ).toBe('INACP');
  const inError = readyIcp().send('NETA', 'distributor', { status: status(9, 'DECR') });
  expect(inError.refusal('NETA', 'distributor-reversal', { status: dated(9) })).toEqual([
    '224 status.eventDate',
  ]);
  expect(readyIcp().refusal('NETA', 'distributor-reversal', { status: dated(4) })).toEqual([
    '224 status.eventDate',
  ]);
});

test('NEW and READY follow the distributor’s values, in the past too', () => {
  const icp = readyIcp().send('NETA', 'distributor', {
    pricing: pricing(12, { maximumHourlyQuantity: '9' }),
  });
  icp.send('NETA', 'distributor', { pricing: pricing(8, { lossFactorCode: '' }) });
  const statuses = () => [3, 4, 8, 12].map((on) => `${icp.on(on).status} ${icp.on(on).connectionStatus}`);
  expect(statuses()).toEqual(['NEW NEW', 'READY GIR', 'NEW NEW', 'READY GIR']);
  icp.send('NETA', 'distributor-reversal', { pricing: dated(8) });
  expect(icp.events('status')).toEqual([
    '2 NEW active',
    '4 READY active',
    '8 NEW reversed',
    '12 READY reversed',
  ]);
});

test('once a retailer has the ICP, it cannot go back to NEW', () => {
  expect(
    upliftedIcp().refusal('NETA', 'distributor', { pricing: pricing(8, { lossFactorCode: '' }) }),
  ).toEqual(['223 pricing.lossFactorCode']);
});

test('a connection status goes with its status, and a vacant ICP’s is GAS whatever is sent', () => {
  const sent = (code, connectionStatus) => ({ status: status(8, code, { connectionStatus }) });
  expect(upliftedIcp().refusal('RETA', 'retailer', sent('INACT', 'GAS'))).toEqual([
    '210 status.connectionStatus',
  ]);
  expect(upliftedIcp().refusal('RETA', 'retailer', sent('ACTC', ''))).toEqual([
    '101 status.connectionStatus',
  ]);
  expect(upliftedIcp().send('RETA', 'retailer', sent('ACTV', 'GVC')).on(8).connectionStatus).toBe('GAS');
});
