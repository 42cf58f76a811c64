import { describe, expect, test } from 'vitest';
import { accepted, anIcp, completed, requested } from '../../../support/rules/scenario.ts';

describe('a GAN', () => {
  test.each(['AA', 'CO', 'MP', 'MU', 'OC', 'PD'])('with code %s lets the switch go on', (acceptanceCode) => {
    const icp = requested().send('GAN', '2027-03-02', { acceptanceCode, expectedSwitchDate: '2027-03-09' });

    expect(icp.case).toMatchObject({
      stage: 'accepted',
      waitingOn: ['RETA'],
      facts: { expectedSwitchDate: '2027-03-09' },
    });
    expect(icp.effect.forwardTo).toEqual(['RETB']);
  });

  test('cannot be corrected by another', () => {
    expect(accepted().refusal('GAN', '2027-03-03')).toEqual(['312 icp']);
  });

  test('must expect a date after the first assignment and the last completed switch', () => {
    const second = completed().send('GNT', '2027-03-03', { by: 'RETC' });
    const expecting = (icp, by, expectedSwitchDate) =>
      icp.refusal('GAN', '2027-03-03', { by, expectedSwitchDate });

    expect(expecting(requested(), 'RETA', '2026-03-02')).toEqual(['305 expectedSwitchDate']);
    expect(expecting(second, 'RETB', '2027-03-02')).toEqual(['305 expectedSwitchDate']);
    expect(expecting(second, 'RETB', '2027-03-03')).toEqual([]);
  });
});

describe.each(['GAN', 'GTN'])('a %s is refused', (type) => {
  test('when no switch is in progress', () => {
    const withdrawn = requested().send('GNW', '2027-03-02').send('GAW', '2027-03-02');

    for (const icp of [anIcp(), completed(), withdrawn]) {
      expect(icp.refusal(type, '2027-03-03')).toEqual(['310 icp']);
    }
  });

  test.each(['RETB', 'RETC'])('from %s, who is not the old retailer', (by) => {
    expect(requested().refusal(type, '2027-03-02', { by })).toEqual(['311 icp']);
  });

  test('while a withdrawal awaits its answer', () => {
    expect(requested().send('GNW', '2027-03-02').refusal(type, '2027-03-03')).toEqual(['313 icp']);
  });
});
