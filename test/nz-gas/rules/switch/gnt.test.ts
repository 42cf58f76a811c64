import { describe, expect, test } from 'vitest';
import { aMove } from '../../../support/rules/messages.ts';
import { anEvent, ICP } from '../../../support/rules/register.ts';
import { accepted, anIcp, completed, requested } from '../../../support/rules/scenario.ts';

const MONDAY = '2027-03-01';

describe('a GNT', () => {
  test('opens a case, goes to the old retailer, and leaves the register alone', () => {
    const icp = anIcp().send('GNT', MONDAY);

    expect(icp.case).toMatchObject({
      kind: 'nz-switch',
      subject: ICP,
      stage: 'requested',
      open: true,
      parties: { oldRetailer: 'RETA', newRetailer: 'RETB' },
      waitingOn: ['RETA'],
      stall: null,
    });
    expect(icp.effect.forwardTo).toEqual(['RETA']);
    expect(icp.record.history).toEqual(anIcp().record.history);
  });

  test.each([
    ['ACTV', 'GAS'],
    ['INACT', 'GVC'],
    ['INACP', 'GPC'],
  ])('may switch an ICP that is %s', (status, connectionStatus) => {
    expect(anIcp({ status: { status, connectionStatus } }).refusal('GNT', MONDAY)).toEqual([]);
  });

  test.each([
    ['NEW', 'NEW', null],
    ['READY', 'GIR', null],
    ['DECR', 'GDE', {}],
  ])('may not switch an ICP that is %s', (status, connectionStatus, retailer) => {
    expect(anIcp({ status: { status, connectionStatus }, retailer }).refusal('GNT', MONDAY)).toEqual([
      '301 icp',
    ]);
  });

  test('is judged by the latest status', () => {
    const icp = anIcp().enter(anEvent('status', MONDAY, { status: 'DECR', connectionStatus: 'GDE' }));

    expect(icp.refusal('GNT', MONDAY)).toEqual(['301 icp']);
  });

  test('is refused from the ICP’s own retailer', () => {
    expect(anIcp().refusal('GNT', MONDAY, { by: 'RETA' })).toEqual(['302 icp']);
  });

  test('is refused while a switch is in progress, or a completed one is being withdrawn', () => {
    const rival = (icp) => icp.refusal('GNT', '2027-03-04', { by: 'RETC' });

    expect(rival(requested())).toEqual(['303 icp']);
    expect(rival(accepted())).toEqual(['303 icp']);
    expect(rival(completed().send('GNW', '2027-03-03'))).toEqual(['313 icp']);
    expect(rival(completed())).toEqual([]);
  });

  test('may name a deemed profile only while it is assigned to the sender', () => {
    const icp = anIcp({ refData: { profiles: [{ code: 'S001', retailers: ['RETB'], to: MONDAY }] } });

    expect(icp.refusal('GNT', MONDAY, { profileCode: 'S001' })).toEqual([]);
    expect(icp.refusal('GNT', MONDAY, { profileCode: 'S001', by: 'RETC' })).toEqual(['208 profileCode']);
    expect(icp.refusal('GNT', '2027-03-02', { profileCode: 'S001' })).toEqual(['208 profileCode']);
  });
});

describe('a move', () => {
  test('needs a date and an address, and is told of all that it lacks', () => {
    expect(anIcp().refusal('GNT', MONDAY, { switchType: 'SM' })).toEqual([
      '211 street',
      '211 town',
      '304 requestedSwitchDate',
    ]);
  });

  test('may give a property name and a suburb instead, which never reach the register', () => {
    const move = { switchType: 'SM', requestedSwitchDate: MONDAY, propertyName: 'Mill', suburb: 'Tawhiti' };

    const icp = anIcp().send('GNT', MONDAY, move).send('GTN', MONDAY);

    expect(icp.stateOn(MONDAY).address).toEqual({ street: 'Rimu Road', town: 'Hawera' });
  });
});

describe.each(['S', 'SM'])('the date requested for an %s switch', (switchType) => {
  const refusal = (icp, date) => icp.refusal('GNT', '2027-03-10', { ...aMove(date), switchType, by: 'RETC' });

  test('must be after the first assignment', () => {
    expect(refusal(anIcp(), '2026-03-02')).toEqual(['305 requestedSwitchDate']);
    expect(refusal(anIcp(), '2026-03-03')).toEqual([]);
  });

  test('must be after a completed switch, unless that was withdrawn', () => {
    const withdrawn = completed().send('GNW', '2027-03-03').send('GAW', '2027-03-04');

    expect(refusal(completed(), '2027-03-02')).toEqual(['305 requestedSwitchDate']);
    expect(refusal(completed(), '2027-03-03')).toEqual([]);
    expect(refusal(withdrawn, '2027-03-02')).toEqual([]);
  });
});
