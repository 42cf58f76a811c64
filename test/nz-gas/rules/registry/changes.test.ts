import { describe, expect, test } from 'vitest';
import { enterEvents, reverseEvent } from '../../../../rules/nz-gas/registry/changes.ts';
import { sandboxIcp } from '../../../../rules/nz-gas/registry/sandbox-icp.ts';
import { stateOn } from '../../../../rules/nz-gas/registry/state.ts';
import { faultsIn, successOf } from '../../../support/rules/faults.ts';
import { aMarket } from '../../../support/rules/market.ts';
import { anEvent, firstEvents, historyOf, STAMP } from '../../../support/rules/register.ts';

const TODAY = '2027-03-01';
const given = (events = firstEvents(), switchUnderWay = false) => ({
  history: historyOf(events),
  refData: aMarket(),
  today: TODAY,
  stamp: STAMP,
  switchUnderWay,
});
const DECOMMISSIONED = { owner: 'NETA', status: 'DECR', connectionStatus: 'GDE' };
const READY = { owner: 'NETA', status: 'READY', connectionStatus: 'GIR' };

describe('entering events', () => {
  test.each([
    ['ACTC', firstEvents()],
    ['READY', firstEvents({ status: READY, retailer: null, metering: null })],
  ])('creates an ICP that is %s', (status, events) => {
    const history = successOf(enterEvents(events, given([])));

    expect(stateOn(history, TODAY).status).toBe(status);
    expect(history.map(({ created }) => created)).toEqual(events.map(() => STAMP));
  });

  test.each([
    ['203 events[0].eventDate', 'address', '2027-03-02', {}],
    ['205 events[0].values', 'address', '2026-03-02', {}],
    ['207 events[0].owner', 'address', TODAY, { owner: 'RETA' }],
    ['207 events[0].owner', 'metering', TODAY, { owner: 'METB' }],
    ['207 events[0].owner', 'status', TODAY, { owner: 'NETA' }],
    ['207 events[0].owner', 'status', TODAY, { ...DECOMMISSIONED, owner: 'RETA' }],
    ['207 events[0].values.meterOwner', 'retailer', TODAY, { meterOwner: 'NETA' }],
    ['107 events[0].values.gasGate', 'network', TODAY, { gasGate: 'NOSUCH' }],
    ['208 events[0].values.profileCode', 'retailer', TODAY, { profileCode: 'S001' }],
    ['209 events[0].values.meterLocationCode', 'metering', TODAY, { meterLocationCode: 'ROOF' }],
    ['210 events[0].values.connectionStatus', 'status', TODAY, { connectionStatus: 'GDE' }],
    ['211 events[0].values.town', 'address', TODAY, { town: null }],
  ])('gives %s for a faulty %s event', (expected, type, date, values) => {
    expect(faultsIn(enterEvents([anEvent(type, date, values)], given()))).toEqual([expected]);
  });

  test('finds a duplicate within one request, whether a field is blank or left out', () => {
    const events = [anEvent('address', TODAY, { unit: '' }), anEvent('address', TODAY)];

    expect(faultsIn(enterEvents(events, given()))).toEqual(['205 events[1].values']);
  });

  test.each([
    ['before the ICP existed', anEvent('pricing', '2026-03-01')],
    ['that makes a held ICP ready', anEvent('status', TODAY, READY)],
  ])('refuses one %s', (_, event) => {
    expect(faultsIn(enterEvents([event], given()))).toEqual(['204']);
  });

  test('refuses an active status with no retailer', () => {
    expect(faultsIn(enterEvents(firstEvents({ retailer: null }), given([])))).toEqual(['204']);
  });

  test.each([
    ['decommissioning', anEvent('status', TODAY, DECOMMISSIONED), ['212']],
    ['another retailer', anEvent('retailer', TODAY, { owner: 'RETC', retailer: 'RETC' }), ['212']],
    ['another allocation group', anEvent('retailer', TODAY, { allocationGroup: '4' }), []],
  ])('during a switch, rules on %s', (_, event, faults) => {
    const inactive = firstEvents({ status: { status: 'INACP', connectionStatus: 'GPC' } });

    expect(faultsIn(enterEvents([event], given(inactive, true)))).toEqual(faults);
    expect(faultsIn(enterEvents([event], given(inactive, false)))).toEqual([]);
  });
});

describe('reversing an event', () => {
  const moved = given([...firstEvents(), anEvent('address', TODAY, { town: 'Eltham' })]);

  test('brings back the earlier values, and can be done only once', () => {
    const history = successOf(reverseEvent(7, moved));

    expect(stateOn(history, TODAY).address.town).toBe('Hawera');
    expect(history[6]).toMatchObject({ state: 'reversed', ended: STAMP });
    expect(faultsIn(reverseEvent(7, { ...moved, history }))).toEqual(['206 number']);
  });

  test('needs an event with that number', () => {
    expect(faultsIn(reverseEvent(8, moved))).toEqual(['206 number']);
  });

  test.each(['network', 'address', 'retailer', 'status'])('spares the only %s event', (type) => {
    const { number } = given().history.find((event) => event.type === type);

    expect(faultsIn(reverseEvent(number, given()))).toEqual(['204']);
  });
});

test('a sandbox ICP passes the register’s own checks, and has the meter its summary gives', () => {
  const { summary, events } = sandboxIcp(7, {
    since: '2026-03-02',
    retailer: 'RETB',
    distributor: 'NETA',
    gasGate: 'GATE0001',
    meterOwner: 'META',
    meterLocationCode: 'FRNT',
  });
  const { icp, meterOwner, ...metering } = summary;

  const state = stateOn(successOf(enterEvents(events, given([]))), TODAY);

  expect(icp).toMatch(/^0000000007SB[0-9A-F]{3}$/);
  expect(state).toMatchObject({
    status: 'ACTC',
    retailer: 'RETB',
    allocationGroup: '6',
    meterOwner,
    metering,
  });
});
