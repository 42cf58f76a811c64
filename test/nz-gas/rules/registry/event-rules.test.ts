import { expect, test } from 'vitest';
import { ownerOn } from '../../../../rules/nz-gas/registry/history.ts';
import { acknowledgeOnline, answersTo } from '../../../../rules/nz-gas/registry/maintenance/answers.ts';
import {
  address,
  dated,
  day,
  metering,
  network,
  newIcp,
  pricing,
  Register,
  readyIcp,
  retailer,
  status,
  transfer,
  upliftedIcp,
} from '../../../support/rules/maintenance.ts';

// Section 3.7. Rule 20, the order of arrival, and rule 22, notification, are tested on the servers.

const FILE = { file: { name: 'MAINT.csv', userReference: null } };
const AT = '2027-03-19T21:00:00.000Z';
const online = (messageId) => ({ by: 'NETA', at: AT, method: 'online', user: 'clerk', messageId });
const byFile = (messageId) => ({ by: 'NETA', at: AT, method: 'file', fileName: 'MAINT.csv', messageId });
const ROUTES = [
  ['online', { user: 'clerk' }, online],
  ['by file', FILE, byFile],
];
const addresses = ({ history }) => history.filter(({ type }) => type === 'address');

test('rule 1: a message names each event by its type and date', () => {
  expect(newIcp().refusal('NETA', 'distributor', {})).toEqual(['214']);
  expect(newIcp().refusal('NETA', 'distributor', { pricing: { lossFactorCode: 'NIL' } })).toEqual([
    '101 pricing.eventDate',
  ]);
});

test('rule 2: one message holds events of several types and dates, and applies whole or not at all', () => {
  const icp = readyIcp();
  const events = { network: network(5, { altitude: 30 }), pricing: pricing(7), address: address(9) };
  expect(icp.refusal('NETA', 'distributor', { ...events, address: address(21) })).toEqual([
    '203 address.eventDate',
  ]);
  expect(icp.events('network')).toEqual(['2 active']);
  icp.send('NETA', 'distributor', events);
  expect(['network', 'pricing', 'address'].map((type) => icp.events(type).at(-1))).toEqual([
    '5 active',
    '7 active',
    '9 active',
  ]);
});

test('rule 3: an event is corrected or reversed only by the participant that entered it', () => {
  const icp = upliftedIcp()
    .send('META', 'metering', { metering: metering(12) })
    .send('RETA', 'retailer', { retailer: retailer(10, { meterOwner: 'METB' }) });
  expect(icp.refusal('METB', 'metering', { metering: metering(12) })).toEqual(['218 metering.eventDate']);
  expect(icp.refusal('METB', 'metering-reversal', { metering: dated(12) })).toEqual([
    '218 metering.eventDate',
  ]);
});

test('rules 4 and 5: a new value is a new event, which inherits nothing', () => {
  const icp = newIcp()
    .send('NETA', 'distributor', { address: address(5, { unit: 'A' }) })
    .send('NETA', 'distributor', { address: address(8) });
  expect([4, 5, 8].map((on) => icp.on(on).address.unit)).toEqual([undefined, 'A', undefined]);
  expect(
    upliftedIcp().refusal('RETA', 'retailer', { retailer: { eventDate: day(9), allocationGroup: '4' } }),
  ).toEqual(['101 retailer.profileCode', '101 retailer.meterOwner']);
});

test('rule 6: a date runs from 1 January 1901 to the day of receipt', () => {
  const createdOn = (eventDate) =>
    new Register().refusal('NETA', 'creation', {
      network: network(1, { eventDate }),
      address: address(1, { eventDate }),
    });
  expect([createdOn('1901-01-01'), createdOn(day(20))]).toEqual([[], []]);
  expect(createdOn('1900-12-31')).toEqual(['102 network.eventDate', '102 address.eventDate']);
  expect(createdOn(day(21))).toEqual(['203 network.eventDate', '203 address.eventDate']);
});

test('rules 7 and 8: an event replaces the one of its type and date', () => {
  const icp = newIcp().send('NETA', 'distributor', { address: address(2, { number: '7' }) });
  expect([icp.events('address'), icp.on(2).address.number]).toEqual([['2 replaced', '2 active'], '7']);
});

test('rules 9 to 12: a reversal goes back to the event before, keeps the history, and reactivates nothing', () => {
  const icp = newIcp()
    .send('NETA', 'distributor', { address: address(5, { number: '1' }) })
    .send('NETA', 'distributor', { address: address(5, { number: '2' }) })
    .send('NETA', 'distributor-reversal', { address: dated(5) });
  expect(icp.events('address')).toEqual(['2 active', '5 replaced', '5 reversed']);
  expect(addresses(icp).map(({ values }) => values.number)).toEqual([undefined, '1', '2']);
  expect(icp.on(5).address.number).toBeUndefined();
  expect(icp.refusal('NETA', 'distributor-reversal', { address: dated(5) })).toEqual([
    '219 address.eventDate',
  ]);
});

test.each(ROUTES)('rules 13 to 15: entry, replacement and reversal %s are each recorded', (_, how, stamp) => {
  const icp = newIcp()
    .send('NETA', 'distributor', { address: address(5) }, how)
    .send('NETA', 'distributor', { address: address(5, { number: '2' }) }, how)
    .send('NETA', 'distributor-reversal', { address: dated(5) }, how);
  const [, first, second] = addresses(icp);
  expect([first.created, first.ended, first.replacedBy]).toEqual([stamp(2), stamp(3), second.number]);
  expect([second.created, second.ended, second.replacedBy]).toEqual([stamp(3), stamp(4), null]);
});

test('rule 16: a retailer acts from the day it gains the ICP until the day before it loses it', () => {
  const icp = upliftedIcp().switchOn(12);
  const may = (sender, on) => icp.offer(sender, 'retailer', { status: status(on, 'INACT') }).ok;
  expect([5, 6, 11, 12].map((on) => may('RETA', on))).toEqual([false, true, true, false]);
  expect([10, 12].map((on) => may('RETB', on))).toEqual([false, true]);
  expect(icp.refusal('RETC', 'retailer', { status: status(15, 'ACTV') })).toEqual(['217 status.eventDate']);
});

test('rule 16 holds distributors and meter owners too', () => {
  const icp = upliftedIcp().send('META', 'metering', { metering: metering(6) });
  expect(icp.refusal('NETB', 'distributor', { address: address(8) })).toEqual(['217 address.eventDate']);
  expect(icp.refusal('NETB', 'distributor-reversal', { pricing: dated(4) })).toEqual([
    '217 pricing.eventDate',
  ]);
  expect(icp.refusal('METB', 'metering', { metering: metering(8) })).toEqual(['217 metering.eventDate']);
  expect(icp.refusal('METB', 'metering-reversal', { metering: dated(6) })).toEqual([
    '217 metering.eventDate',
  ]);
});

test('rule 17: each role’s ownership changes on the date of the event that names another owner', () => {
  const { history } = upliftedIcp()
    .send('RETA', 'retailer', { retailer: retailer(8, { meterOwner: 'METB' }) })
    .switchOn(12)
    .send('operator', 'distributor-transfer', transfer(20));
  const owners = (role, ...days) => days.map((each) => ownerOn(history, role, day(each)));
  expect(owners('distributor', 1, 2, 19, 20)).toEqual([undefined, 'NETA', 'NETA', 'NETB']);
  expect(owners('retailer', 5, 6, 11, 12)).toEqual([undefined, 'RETA', 'RETA', 'RETB']);
  expect(owners('meterOwner', 5, 6, 7, 8, 11, 12)).toEqual([
    undefined,
    'META',
    'META',
    'METB',
    'METB',
    'META',
  ]);
});

test('rule 18: an entry may not invalidate other events', () => {
  expect(upliftedIcp().refusal('NETA', 'distributor', { status: status(5, 'DECR') })).toContain(
    '222 status.status',
  );
  expect(
    upliftedIcp().refusal('NETA', 'distributor', { network: network(5, { expectedRetailer: null }) }),
  ).toEqual(['222 status.status']);
});

test('rule 19: nor may a reversal, or the withdrawal of a switch', () => {
  const icp = upliftedIcp()
    .switchOn(8)
    .send('RETB', 'retailer', { status: status(9, 'INACP') })
    .send('NETA', 'distributor', { status: status(10, 'DECR') });
  expect(icp.refusal('RETB', 'retailer-reversal', { status: dated(9) })).toEqual(['222 status.status']);
  expect(icp.refusal('NETA', 'distributor-reversal', { address: dated(2) })).toEqual(['204']);
  expect(icp.refusal('RETB', 'GNW', { reasonCode: 'CR' })).toEqual(['204 icp']);
});

test('rule 21: each event that is entered, replaced or reversed is acknowledged, and so is each that is refused', () => {
  const icp = new Register();
  const answers = (...message) => {
    const { faults = [] } = icp.offer('NETA', ...message);
    return answersTo({ ...icp.last, faults }, icp.history).map(
      ({ type, eventDate, faults }) => `${type} ${eventDate.slice(8)} ${faults[0]?.code ?? 'ok'}`,
    );
  };
  expect(answers('creation', { network: network(2), address: address(2) })).toEqual([
    'NET 02 ok',
    'ADD 02 ok',
    'STA 02 ok',
  ]);
  expect(answers('distributor', { pricing: pricing(4) })).toEqual(['PRI 04 ok', 'STA 04 ok']);
  expect(answers('distributor', { address: address(2, { unit: 'B' }) })).toEqual(['ADD 02 ok', 'ADD 02 ok']);
  expect(answers('distributor-reversal', { pricing: dated(4) })).toEqual(['PRI 04 ok', 'STA 04 ok']);
  expect(answers('distributor', { pricing: pricing(5), address: address(21) })).toEqual([
    'PRI 05 239',
    'ADD 21 203',
  ]);
  expect(answers('creation-date', { creationDate: day(3) })).toEqual(['DCH 03 226']);
});

test('an acknowledgement gives each event the audit number that notifications and reports give it', () => {
  const icp = new Register();
  const references = (...message) => {
    icp.send('NETA', ...message);
    const { content, messageId } = acknowledgeOnline(icp.last, icp.history, icp.last.receivedAt);
    expect(messageId).toBe(icp.last.id);
    return content.match(/\b[A-Z]{3}-\d+/g);
  };
  expect(references('creation', { network: network(2), address: address(2) })).toEqual([
    'NET-1',
    'ADD-2',
    'STA-3',
  ]);
  expect(references('distributor', { address: address(2, { unit: 'B' }) })).toEqual(['ADD-2', 'ADD-4']);
});

test('rule 23: the same event is not entered twice, however it is spelled', () => {
  const icp = readyIcp().send('META', 'metering', { metering: metering(5, { meterPressure: '2.50' }) });
  expect(icp.refusal('NETA', 'distributor', { pricing: pricing(4, { userReference: 'Again' }) })).toEqual([
    '205 pricing.eventDate',
  ]);
  expect(
    icp.refusal('META', 'metering', { metering: metering(5, { meterPressure: 2.5, meterIdentifier: 'm1' }) }),
  ).toEqual(['205 metering.eventDate']);
});
