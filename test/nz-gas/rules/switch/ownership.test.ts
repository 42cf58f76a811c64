import { describe, expect, test } from 'vitest';
import { aMove } from '../../../support/rules/messages.ts';
import { anEvent } from '../../../support/rules/register.ts';
import { anIcp, completed, requested } from '../../../support/rules/scenario.ts';

const VACANT = { status: 'ACTV', connectionStatus: 'GAS' };
const withdraw = (icp) => icp.send('GNW', '2027-03-10').send('GAW', '2027-03-11');

describe('a completed switch', () => {
  test('gives the ICP to the new retailer, with the GNT’s group and profile and the GTN’s meter owner', () => {
    const icp = anIcp()
      .send('GNT', '2027-03-01', { allocationGroup: '2', profileCode: 'XTOU' })
      .send('GTN', '2027-03-03', { switchDate: '2027-03-02', meterOwner: 'METB' });

    expect(icp.stateOn('2027-03-01')).toMatchObject({ retailer: 'RETA', meterOwner: 'META' });
    expect(icp.stateOn('2027-03-02')).toMatchObject({
      retailer: 'RETB',
      allocationGroup: '2',
      profileCode: 'XTOU',
      meterOwner: 'METB',
    });
  });

  test.each([
    [null, { method: 'online', user: 'RETA' }],
    [{ name: 'gtn.txt' }, { method: 'file', fileName: 'gtn.txt' }],
  ])('stamps its event with how the GTN came', (file, how) => {
    const icp = requested().send('GTN', '2027-03-02 10:00', { file, userReference: 'ref-1' });

    const { created, userReference } = icp.record.history.at(-1);

    expect(created).toEqual({ by: 'RETA', at: '2027-03-01T21:00:00.000Z', caseId: 'SW-1', ...how });
    expect(userReference).toBe('ref-1');
  });

  test('reverses the old retailer’s later retailer events, which no withdrawal brings back', () => {
    const icp = anIcp()
      .enter(anEvent('retailer', '2027-02-20', { allocationGroup: '4' }))
      .send('GNT', '2027-03-01', aMove('2027-02-10'))
      .send('GTN', '2027-03-02', { switchDate: '2027-02-10' });
    expect(icp.stateOn('2027-03-02').retailer).toBe('RETB');

    withdraw(icp);

    expect(icp.events('retailer')).toEqual([
      '2026-03-02 RETA active',
      '2027-02-20 RETA reversed',
      '2027-02-10 RETB reversed',
    ]);
  });
});

describe('withdrawing a completed switch', () => {
  test('reverses its event and the new retailer’s later ones, and nobody else’s', () => {
    const icp = completed().enter(
      anEvent('retailer', '2027-03-04', { owner: 'RETB', retailer: 'RETB', allocationGroup: '4' }),
      anEvent('status', '2027-03-05', { owner: 'RETB', ...VACANT }),
      anEvent('metering', '2027-03-05', { meterIdentifier: 'M2' }),
    );

    withdraw(icp);

    expect(icp.stateOn('2027-03-11')).toMatchObject({
      retailer: 'RETA',
      allocationGroup: '6',
      status: 'ACTC',
      metering: { meterIdentifier: 'M2' },
    });
    expect(icp.record.history[6].ended).toMatchObject({ by: 'RETA', at: '2027-03-10T21:00:00.000Z' });
  });

  test('leaves what the new retailer entered in an earlier tenure', () => {
    const icp = completed()
      .enter(anEvent('status', '2027-03-03', { owner: 'RETB', ...VACANT }))
      .send('GNT', '2027-03-04', { by: 'RETA' })
      .send('GTN', '2027-03-04', { by: 'RETB' })
      .send('GNT', '2027-03-05')
      .send('GTN', '2027-03-05');

    withdraw(icp);

    expect(icp.stateOn('2027-03-03').retailer).toBe('RETB');
    expect(icp.stateOn('2027-03-11')).toMatchObject({ retailer: 'RETA', status: 'ACTV' });
  });

  test('of the same day as the one before gives the ICP back to that one’s winner, by a new event', () => {
    const icp = completed()
      .send('GNT', '2027-03-02', { by: 'RETC' })
      .send('GTN', '2027-03-02', { by: 'RETB' });
    expect(icp.stateOn('2027-03-02').retailer).toBe('RETC');

    icp.send('GNW', '2027-03-03', { by: 'RETC' }).send('GAW', '2027-03-03', { by: 'RETB' });

    expect(icp.events('retailer')).toEqual([
      '2026-03-02 RETA active',
      '2027-03-02 RETB replaced',
      '2027-03-02 RETC reversed',
      '2027-03-02 RETB active',
    ]);
  });

  test('of the day of the first assignment does not leave the ICP without a retailer', () => {
    const icp = withdraw(requested({ since: '2027-03-01' }).send('GTN', '2027-03-01'));

    expect(icp.stateOn('2027-03-01').retailer).toBe('RETA');
  });

  test('does not put an old status back over the distributor’s of the same date', () => {
    const icp = requested()
      .enter(anEvent('status', '2027-03-02', VACANT))
      .send('GTN', '2027-03-02')
      .enter(
        anEvent('status', '2027-03-02', { owner: 'RETB', status: 'INACP', connectionStatus: 'GPC' }),
        anEvent('status', '2027-03-02', { owner: 'NETA', status: 'DECR', connectionStatus: 'GDE' }),
      );

    expect(withdraw(icp).stateOn('2027-03-11').status).toBe('DECR');
  });
});
