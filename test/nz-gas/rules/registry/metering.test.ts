import { describe, expect, test } from 'vitest';
import { reverseEvent } from '../../../../rules/nz-gas/registry/changes.ts';
import { isVisible, ownerOn } from '../../../../rules/nz-gas/registry/history.ts';
import { successOf } from '../../../support/rules/faults.ts';
import {
  address,
  dated,
  day,
  metering,
  network,
  newIcp,
  readyIcp,
  retailer,
  status,
  uplift,
  upliftedIcp,
} from '../../../support/rules/maintenance.ts';
import { aBody } from '../../../support/rules/messages.ts';
import { OTHER_ICP, STAMP } from '../../../support/rules/register.ts';

const install = (on, changes, sender = 'META') => [sender, 'metering', { metering: metering(on, changes) }];
const remove = (on) => ['META', 'metering-reversal', { metering: dated(on) }];

describe('MU-010', () => {
  test('a meter owner appoints itself, and the placeholder is no retailer', () => {
    const icp = readyIcp().send(...install(3));
    expect(icp.on(5)).toMatchObject({
      meterOwner: 'META',
      retailer: null,
      allocationGroup: null,
      profileCode: null,
      status: 'READY',
    });
    expect([icp.on(2).meterOwner, ownerOn(icp.history, 'retailer', day(5))]).toEqual([null, undefined]);
    expect(icp.history.filter((event) => !isVisible(event))).toMatchObject([
      {
        eventDate: day(3),
        values: { meterOwner: 'META' },
        userReference: 'Created by MeterOwner assignment',
      },
    ]);
    expect(icp.refusal('RETB', 'GNT', aBody('GNT'))).toHaveLength(1);
  });

  test('a second must wait until the first has reversed all its events', () => {
    const icp = newIcp()
      .send(...install(3))
      .send(...install(5, { meterIdentifier: 'M2' }))
      .send(...remove(3));
    expect(icp.refusal(...install(2, {}, 'METB'))).toEqual(['231 metering.eventDate']);
    expect(icp.refusal('METB', 'metering-reversal', { metering: dated(5) })).toEqual([
      '218 metering.eventDate',
    ]);
    icp.send(...remove(5));
    expect([icp.events('placeholder'), icp.on(9).meterOwner]).toEqual([['3 reversed', '5 reversed'], null]);
    expect(icp.send(...install(2, {}, 'METB')).on(9).meterOwner).toBe('METB');
  });

  test('the uplift reverses the placeholders from its date on, and may name another meter owner', () => {
    const icp = readyIcp()
      .send(...install(3))
      .send(...install(6))
      .send(...install(9));
    icp.send('RETA', 'retailer', uplift(6, 'ACTC', { meterOwner: 'METB' }));
    expect(icp.events('placeholder')).toEqual(['3 active', '6 reversed', '9 reversed']);
    expect([5, 6, 9].map((on) => icp.on(on).meterOwner)).toEqual(['META', 'METB', 'METB']);
  });

  test('the operator’s reversal of the metering takes the placeholder with it', () => {
    const { history, refData } = newIcp().send(...install(3));
    const { number } = history.find(({ type }) => type === 'metering');
    const after = successOf(reverseEvent(number, { history, refData, today: day(20), stamp: STAMP }));
    expect(ownerOn(after, 'meterOwner', day(5))).toBeUndefined();
  });

  test('not before the creation, on a decommissioned ICP, or once there is a retailer', () => {
    expect(newIcp().refusal(...install(1))).toEqual(['216 metering.eventDate']);
    expect(
      newIcp()
        .send('NETA', 'distributor', { status: status(9, 'DECR') })
        .refusal(...install(3)),
    ).toEqual(['225 metering.eventDate']);
    expect(upliftedIcp().refusal(...install(3))).toEqual(['217 metering.eventDate']);
  });
});

describe('MM-010 to MM-030', () => {
  const NO_NUMBERS = { meterPressure: '', registerReadingDigits: '', registerMultiplier: '' };

  test('the meter owner that the retailer names adds, corrects and reverses', () => {
    const icp = upliftedIcp()
      .send(...install(6))
      .send(...install(9, { meterIdentifier: 'M2' }))
      .send(...install(9, { meterIdentifier: 'M3' }));
    expect(icp.on(9).metering.meterIdentifier).toBe('M3');
    expect(icp.send(...remove(9)).on(9).metering.meterIdentifier).toBe('M1');
    icp.send('RETA', 'retailer', { retailer: retailer(12, { meterOwner: 'METB' }) });
    expect([
      icp.refusal(...install(12)),
      icp.refusal(...install(12, {}, 'METB')),
      icp.events('placeholder'),
    ]).toEqual([['217 metering.eventDate'], [], []]);
  });

  test('a time-of-use meter’s numbers are ignored, and the flags are derived', () => {
    const icp = upliftedIcp().send(
      ...install(6, { loggerOwner: 'METB', advancedMeterOwner: 'META', registerMultiplier: 0 }),
    );
    const { touMeter, advancedMeter, meterPressure, registerMultiplier } = icp.on(6).metering;
    expect([touMeter, advancedMeter, meterPressure, registerMultiplier]).toEqual([
      'Y',
      'Y',
      undefined,
      undefined,
    ]);
  });

  test.each([
    [
      {
        meterIdentifier: 'REMOVED',
        meterLocationCode: '',
        meteringPriceCategory: '',
        standardMeter: 'N',
        ...NO_NUMBERS,
      },
      [],
    ],
    [{ atNetworkPressure: 'Y', meterPressure: '' }, []],
    [
      NO_NUMBERS,
      ['101 metering.meterPressure', '101 metering.registerReadingDigits', '101 metering.registerMultiplier'],
    ],
    [
      { meterLocationCode: '', meteringPriceCategory: '' },
      ['101 metering.meterLocationCode', '101 metering.meteringPriceCategory'],
    ],
    [
      { meterPressure: '0.00', registerMultiplier: 0 },
      ['102 metering.meterPressure', '102 metering.registerMultiplier'],
    ],
    [{ prepayMeter: 'Y' }, ['232 metering.standardMeter']],
    [{ standardMeter: 'N' }, ['232 metering.standardMeter']],
    [{ touMeter: 'N' }, ['233 metering.touMeter']],
    [{ telemetryOwner: 'ZZZZ' }, ['107 metering.telemetryOwner']],
    [{ meterLocationCode: 'ROOF' }, ['209 metering.meterLocationCode']],
  ])('%j gives %j', (changes, faults) => {
    expect(upliftedIcp().refusal(...install(6, changes))).toEqual(faults);
  });

  test('an owner’s meter is at one ICP at a time', () => {
    const icp = newIcp()
      .send(...install(5))
      .send(...install(10, { meterIdentifier: 'REMOVED' }));
    icp.icp = OTHER_ICP;
    icp.send('NETA', 'creation', { network: network(2), address: address(2) });
    expect([9, 3].flatMap((on) => icp.refusal(...install(on)))).toEqual(
      Array(2).fill('234 metering.meterIdentifier'),
    );
    icp.send(...install(7, {}, 'METB')).send('METB', 'metering-reversal', { metering: dated(7) });
    icp
      .send(...install(10))
      .send(...install(5, { meterIdentifier: 'REMOVED' }))
      .send(...install(3));
    expect([4, 5, 10].map((on) => icp.on(on).metering.meterIdentifier)).toEqual(['M1', 'REMOVED', 'M1']);
  });
});
