import { describe, expect, test } from 'vitest';
import { aMeter, aRegister } from '../../../support/rules/messages.ts';
import { anIcp, completed, requested } from '../../../support/rules/scenario.ts';

const TODAY = '2027-03-04';
const disputed = () => completed().send('GNC', TODAY);

describe('a GNC', () => {
  test('reopens the case for the old retailer’s answer, and makes no event', () => {
    const icp = disputed();

    expect(icp.case).toMatchObject({ stage: 'renegotiationRequested', open: true, waitingOn: ['RETA'] });
    expect(icp.effect.forwardTo).toEqual(['RETA']);
    expect(icp.record.history).toEqual(completed().record.history);
  });

  test('needs a completed switch that stands', () => {
    const withdrawn = completed().send('GNW', TODAY).send('GAW', TODAY);

    for (const icp of [anIcp(), requested(), withdrawn])
      expect(icp.refusal('GNC', TODAY)).toEqual(['340 icp']);
  });

  test('comes only from the new retailer of the last completed switch', () => {
    const lostAgain = completed().send('GNT', TODAY, { by: 'RETC' }).send('GTN', TODAY, { by: 'RETB' });

    expect(completed().refusal('GNC', TODAY, { by: 'RETA' })).toEqual(['341 icp']);
    expect(lostAgain.refusal('GNC', TODAY, { by: 'RETB' })).toEqual(['341 icp']);
  });

  test('must wait for an earlier GNC, a withdrawal or a new switch to end', () => {
    expect(disputed().refusal('GNC', TODAY)).toEqual(['342 icp']);
    expect(completed().send('GNW', TODAY).refusal('GNC', TODAY)).toEqual(['313 icp']);
    expect(completed().send('GNT', TODAY, { by: 'RETC' }).refusal('GNC', TODAY)).toEqual(['303 icp']);
  });

  test('reaches past a later switch that was withdrawn', () => {
    const icp = completed()
      .send('GNT', TODAY, { by: 'RETC' })
      .send('GNW', TODAY, { by: 'RETC' })
      .send('GAW', TODAY, { by: 'RETB' })
      .send('GNC', TODAY);

    expect(icp.cases.map(({ stage }) => stage)).toEqual(['renegotiationRequested', 'withdrawn']);
  });

  test.each([
    [{ switchDate: '2027-03-01' }, ['343 switchDate']],
    [{ meterIdentifier: 'M3' }, ['343 meterIdentifier']],
    [{ registerContentCode: 'T' }, ['343 registerContentCode']],
    [{ switchReading: '123456' }, ['344 switchReading']],
    [{ switchReading: '7' }, []],
    [{ meterIdentifier: 'M2', registerContentCode: 'T', switchReading: '123456' }, []],
  ])('with %o is held against the GTN', (changes, faults) => {
    const corrected = aRegister({
      registerContentCode: 'T',
      registerReadingDigits: 6,
      switchReading: '000001',
    });
    const meters = [aMeter(), aMeter({ meterIdentifier: 'M2', registers: [corrected] })];

    expect(requested().send('GTN', '2027-03-02', { meters }).refusal('GNC', TODAY, changes)).toEqual(faults);
  });
});

describe('a GAC', () => {
  test.each([
    ['A', 'accepted'],
    ['D', 'declined'],
    ['R', 'declined'],
  ])('with code %s closes the case as %s, and allows another GNC', (responseCode, outcome) => {
    const icp = disputed().send('GAC', TODAY, { responseCode });

    expect(icp.case).toMatchObject({ stage: 'completed', open: false });
    expect(icp.effect).toMatchObject({ forwardTo: ['RETB'], summary: expect.stringContaining(outcome) });
    expect(icp.refusal('GNC', TODAY)).toEqual([]);
  });

  test('needs a GNC that awaits it, for the switch date it gives', () => {
    expect(completed().refusal('GAC', TODAY)).toEqual(['345 icp']);
    expect(disputed().send('GAC', TODAY).refusal('GAC', TODAY)).toEqual(['345 icp']);
    expect(disputed().refusal('GAC', TODAY, { switchDate: '2027-03-01' })).toEqual(['345 switchDate']);
    expect(disputed().refusal('GAC', TODAY, { switchDate: '2027-03-02' })).toEqual([]);
  });

  test('comes only from the old retailer', () => {
    expect(disputed().refusal('GAC', TODAY, { by: 'RETB' })).toEqual(['311 icp']);
  });

  test('finds its own switch after the ICP has begun another', () => {
    const icp = disputed().send('GNT', TODAY, { by: 'RETC' }).send('GAC', TODAY);

    expect(icp.cases.map(({ stage }) => stage)).toEqual(['completed', 'requested']);
  });
});
