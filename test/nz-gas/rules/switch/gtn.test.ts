import { describe, expect, test } from 'vitest';
import { aMarket } from '../../../support/rules/market.ts';
import { aMeter, aMove, aRegister } from '../../../support/rules/messages.ts';
import { anEvent } from '../../../support/rules/register.ts';
import { accepted, anIcp, requested } from '../../../support/rules/scenario.ts';

const TODAY = '2027-03-03';

describe('a GTN', () => {
  test.each([
    ['after a GAN', accepted],
    ['without a GAN', requested],
  ])('closes the case %s, and goes to the new retailer, distributor and meter owner', (_, given) => {
    const icp = given().send('GTN', TODAY, { switchDate: '2027-03-02' });

    expect(icp.case).toMatchObject({ stage: 'completed', open: false, waitingOn: [] });
    expect(icp.effect).toMatchObject({ forwardTo: ['RETB', 'NETA', 'META'], eventDate: '2027-03-02' });
  });

  test('goes to both meter owners when it names a new one', () => {
    const { forwardTo } = requested().send('GTN', TODAY, { meterOwner: 'METB' }).effect;

    expect(forwardTo.toSorted()).toEqual(['META', 'METB', 'NETA', 'RETB']);
  });

  test('must name a meter owner who holds that role on the switch date', () => {
    const early = { meterOwner: 'METB', switchDate: '2027-03-01' };

    expect(requested().refusal('GTN', TODAY, early)).toEqual(['207 meterOwner']);
  });
});

describe('the switch date', () => {
  test('must be one on which the new retailer is still a retailer', () => {
    const leaving = { code: 'RETB', name: 'RETB', roles: [{ role: 'retailer', to: '2027-03-02' }] };
    const participants = aMarket().participants.map((each) => (each.code === 'RETB' ? leaving : each));
    const icp = anIcp({ refData: { participants } }).send('GNT', '2027-03-01');

    expect(icp.refusal('GTN', TODAY, { switchDate: TODAY })).toEqual(['207 switchDate']);
    expect(icp.refusal('GTN', TODAY, { switchDate: '2027-03-02' })).toEqual([]);
  });

  test('may not be in New Zealand’s future', () => {
    expect(requested().refusal('GTN', '2027-03-02 23:59', { switchDate: TODAY })).toEqual(['203 switchDate']);
    expect(requested().refusal('GTN', '2027-03-03 00:00', { switchDate: TODAY })).toEqual([]);
  });

  test('of a standard switch may not precede the GNT, whatever that requested', () => {
    const icp = anIcp().send('GNT', '2027-03-01', { requestedSwitchDate: '2027-02-20' });

    expect(icp.refusal('GTN', TODAY, { switchDate: '2027-02-28' })).toEqual(['321 switchDate']);
    expect(icp.refusal('GTN', TODAY, { switchDate: '2027-03-01' })).toEqual([]);
  });

  test('of a move may precede the GNT, but not the date requested', () => {
    const icp = anIcp().send('GNT', '2027-03-01', aMove('2027-02-20'));

    expect(icp.refusal('GTN', TODAY, { switchDate: '2027-02-19' })).toEqual(['320 switchDate']);
    expect(icp.refusal('GTN', TODAY, { switchDate: '2027-02-20' })).toEqual([]);
  });
});

describe('the meters', () => {
  const refusal = (meters, setting) => requested(setting).refusal('GTN', TODAY, { meters });
  const withRegisters = (...registers) => aMeter({ registers: registers.map(aRegister) });
  const SIX_DIALS = { registerReadingDigits: 6, switchReading: '001234' };

  test.each([
    ['322 meters', []],
    ['322 meters[0].registers', [withRegisters()]],
    ['209 meters[0].meterLocationCode', [aMeter({ meterLocationCode: 'ROOF' })]],
    ['108 meters[1].meterIdentifier', [aMeter(), aMeter()]],
    ['323 meters[0].registers[0].switchReading', [withRegisters({ switchReading: '1234' })]],
    ['323 meters[0].registers[1].switchReading', [withRegisters({}, { switchReading: '001234' })]],
    ['325 meters[0].meterIdentifier', [aMeter({ meterIdentifier: 'M2' })]],
    ['326 meters[0].meterPressure', [aMeter({ meterPressure: '2.76' })]],
    ['326 meters[1].meterPressure', [aMeter({ meterIdentifier: 'M2' }), aMeter({ meterPressure: '3' })]],
    ['327 meters[0].registers[0].registerReadingDigits', [withRegisters(SIX_DIALS)]],
    ['328 meters[0].registers[0].registerMultiplier', [withRegisters({ registerMultiplier: 10 })]],
    ['328 meters[0].registers[1].registerMultiplier', [withRegisters(SIX_DIALS, { registerMultiplier: 10 })]],
  ])('can give %s', (expected, meters) => {
    expect(refusal(meters)).toEqual([expected]);
  });

  test('need only one meter and one of its registers to match', () => {
    expect(refusal([aMeter({ meterIdentifier: 'M2' }), withRegisters(SIX_DIALS, {})])).toEqual([]);
  });

  test('match on a pressure’s value, not its spelling', () => {
    expect(refusal([aMeter({ meterPressure: '400' })], { metering: { atNetworkPressure: 'Y' } })).toEqual([]);
  });

  test('are matched only once all else is right, and only to the first mismatch', () => {
    const meters = [aMeter({ meterPressure: '9', registers: [aRegister(SIX_DIALS)] })];

    expect(requested().refusal('GTN', TODAY, { meters, meterOwner: 'NETA' })).toEqual(['207 meterOwner']);
    expect(refusal(meters)).toEqual(['326 meters[0].meterPressure']);
  });

  test('are matched with the register as at the switch date', () => {
    const icp = requested().enter(anEvent('metering', TODAY, { meterIdentifier: 'M2' }));

    expect(icp.refusal('GTN', TODAY, { switchDate: '2027-03-02' })).toEqual([]);
    expect(icp.refusal('GTN', TODAY, { switchDate: TODAY })).toEqual(['325 meters[0].meterIdentifier']);
  });

  test.each([
    ['has been removed', { meterIdentifier: 'REMOVED' }],
    ['was never recorded', null],
  ])('are neither needed nor matched where the meter %s', (_, metering) => {
    expect(refusal([], { metering })).toEqual([]);
    expect(refusal([aMeter({ meterIdentifier: 'M2' })], { metering })).toEqual([]);
  });

  test('are matched by identifier alone for a time-of-use meter', () => {
    const metering = { loggerOwner: 'META' };

    expect(refusal([], { metering })).toEqual(['322 meters']);
    expect(refusal([aMeter({ meterIdentifier: 'M2' })], { metering })).toEqual([
      '325 meters[0].meterIdentifier',
    ]);
    expect(refusal([aMeter({ meterPressure: '99' })], { metering })).toEqual([]);
  });

  test('take their locations from the market’s own list where it has one', () => {
    const refData = { meterLocations: [{ code: 'ROOF', description: 'On the roof' }] };

    expect(refusal([aMeter({ meterLocationCode: 'ROOF' })], { refData })).toEqual([]);
    expect(refusal([aMeter()], { refData })).toEqual(['209 meters[0].meterLocationCode']);
  });
});
