import { describe, expect, test } from 'vitest';
import {
  address,
  dated,
  metering,
  newIcp,
  readyIcp,
  retailer,
  status,
  uplift,
  upliftedIcp,
} from '../../../support/rules/maintenance.ts';

describe('RA-010', () => {
  test('any retailer may uplift, from the day the ICP is ready', () => {
    const icp = readyIcp().send('RETB', 'retailer', uplift(4, 'ACTC', { retailer: 'RETB' }));
    expect([icp.on(3).retailer, icp.on(4).retailer]).toEqual([null, 'RETB']);
    expect(icp.events('status')).toEqual(['2 NEW active', '4 READY replaced', '4 ACTC active']);
  });

  test.each([
    ['before it is ready', uplift(3), ['227 retailer.eventDate', '227 status.eventDate']],
    ['on two dates', { ...uplift(6), status: status(7, 'ACTC') }, ['228 status.eventDate']],
    ['with a status alone', { status: status(7, 'ACTC') }, ['228 retailer.retailer']],
    ['for another retailer', uplift(6, 'ACTC', { retailer: 'RETB' }), ['220 retailer.retailer']],
    ['with a profile not its own', uplift(6, 'ACTC', { profileCode: 'S001' }), ['208 retailer.profileCode']],
    ['with no such meter owner', uplift(6, 'ACTC', { meterOwner: 'NETA' }), ['207 retailer.meterOwner']],
  ])('not %s', (_, body, faults) => {
    expect(readyIcp().refusal('RETA', 'retailer', body)).toEqual(faults);
  });

  test('not a NEW ICP, nor one that has a retailer, even from an earlier day', () => {
    expect(newIcp().refusal('RETA', 'retailer', uplift(6))).toContain('227 retailer.eventDate');
    for (const on of [5, 8])
      expect(upliftedIcp().refusal('RETB', 'retailer', uplift(on, 'ACTC', { retailer: 'RETB' }))).toContain(
        '217 retailer.eventDate',
      );
  });
});

describe('RM-010', () => {
  const undo = ['RETA', 'retailer-reversal', { retailer: dated(6) }];

  test('both events go, and the ICP is READY for another retailer', () => {
    const icp = upliftedIcp().send(...undo);
    expect(icp.on(20)).toMatchObject({ status: 'READY', retailer: null, meterOwner: null });
    expect(icp.send('RETB', 'retailer', uplift(5, 'ACTC', { retailer: 'RETB' })).on(20).retailer).toBe(
      'RETB',
    );
  });

  test('a READY event that the uplift replaced is entered afresh', () => {
    const icp = readyIcp()
      .send('RETA', 'retailer', uplift(4))
      .send('RETA', 'retailer-reversal', { retailer: dated(4), status: dated(4) });
    expect(icp.events('status').slice(1)).toEqual(['4 READY replaced', '4 ACTC reversed', '4 READY active']);
  });

  test('not with any later event, during a switch, by another retailer, or by its status alone', () => {
    expect(
      upliftedIcp()
        .send('NETA', 'distributor', { address: address(7) })
        .refusal(...undo),
    ).toEqual(['229 retailer.eventDate']);
    expect(
      upliftedIcp()
        .requestSwitch(10)
        .refusal(...undo),
    ).toEqual(['212 retailer.eventDate']);
    expect(upliftedIcp().refusal('RETB', 'retailer-reversal', { retailer: dated(6) })).toEqual([
      '217 retailer.eventDate',
    ]);
    expect(upliftedIcp().refusal('RETA', 'retailer-reversal', { status: dated(6) })).toEqual(['204']);
  });

  test.each([
    ['META', ['3 active', '6 active']],
    ['METB', ['3 active', '6 reversed']],
  ])(
    'earlier metering stays, and %s’s of the same day only if the ICP keeps one meter owner',
    (meterOwner, events) => {
      const icp = readyIcp()
        .send('META', 'metering', { metering: metering(3) })
        .send('RETA', 'retailer', uplift(6, 'ACTC', { meterOwner }))
        .send(meterOwner, 'metering', { metering: metering(6, { meterIdentifier: 'M2' }) })
        .send(...undo);
      expect([icp.events('metering'), icp.on(20).meterOwner]).toEqual([events, 'META']);
    },
  );
});

describe('RM-020 to RM-040', () => {
  test('a retailer adds, corrects and reverses its events', () => {
    const icp = upliftedIcp().send('RETA', 'retailer', {
      retailer: retailer(8, { allocationGroup: '4' }),
      status: status(9, 'INACT'),
    });
    expect(icp.on(9)).toMatchObject({ retailer: 'RETA', allocationGroup: '4', status: 'INACT' });
    icp.send('RETA', 'retailer', { retailer: retailer(8, { allocationGroup: '3' }) });
    expect(icp.on(8).allocationGroup).toBe('3');
    icp.send('RETA', 'retailer-reversal', { retailer: dated(8), status: dated(9) });
    expect(icp.on(9)).toMatchObject({ allocationGroup: '6', status: 'ACTC' });
  });

  test('it cannot hand the ICP on, or undo a switch', () => {
    expect(
      upliftedIcp().refusal('RETA', 'retailer', { retailer: retailer(8, { retailer: 'RETB' }) }),
    ).toEqual(['220 retailer.retailer']);
    expect(
      upliftedIcp()
        .switchOn(10)
        .refusal('RETB', 'retailer-reversal', { retailer: dated(10) }),
    ).toEqual(['221 retailer.eventDate']);
  });

  test('nothing goes after the decommissioning', () => {
    const icp = upliftedIcp()
      .send('RETA', 'retailer', { status: status(8, 'INACP') })
      .send('NETA', 'distributor', { status: status(9, 'DECR') });
    expect(icp.refusal('RETA', 'retailer', { retailer: retailer(10) })).toEqual(['230 retailer.eventDate']);
  });

  test('a withdrawal takes away what the new retailer entered', () => {
    const icp = upliftedIcp()
      .switchOn(10)
      .send('RETB', 'retailer', {
        retailer: retailer(10, { allocationGroup: '4' }),
        status: status(12, 'INACT'),
      })
      .send('RETB', 'GNW', { reasonCode: 'CR' })
      .send('RETA', 'GAW', { responseCode: 'A' });
    expect(icp.on(20)).toMatchObject({ retailer: 'RETA', allocationGroup: '6', status: 'ACTC' });
  });
});
