import { describe, expect, test } from 'vitest';
import { anEvent } from '../../../support/rules/register.ts';
import { accepted, anIcp, completed, requested } from '../../../support/rules/scenario.ts';

const TODAY = '2027-03-03';
const REJECT = { responseCode: 'R' };

describe.each([
  ['requested', requested, 'withdrawalRejected', []],
  ['accepted', accepted, 'accepted', []],
  ['completed', completed, 'completed', ['NETA', 'META']],
])('a switch that is %s', (_, given, stageOnRejection, hadTheGtn) => {
  test.each([
    ['RETA', 'RETB'],
    ['RETB', 'RETA'],
  ])('is withdrawn when %s asks and %s accepts', (asker, answerer) => {
    const icp = given().send('GNW', TODAY, { by: asker });
    expect(icp.case).toMatchObject({ stage: 'withdrawalRequested', open: true, waitingOn: [answerer] });
    expect(icp.effect.forwardTo).toEqual([answerer]);

    icp.send('GAW', TODAY, { by: answerer });

    expect(icp.case).toMatchObject({ stage: 'withdrawn', open: false, waitingOn: [] });
    expect(icp.effect.forwardTo).toEqual([asker, ...hadTheGtn]);
    expect(icp.stateOn(TODAY).retailer).toBe('RETA');
  });

  test('stands when the withdrawal is rejected', () => {
    const icp = given().send('GNW', TODAY).send('GAW', TODAY, REJECT);

    expect(icp.case.stage).toBe(stageOnRejection);
    expect(icp.effect.forwardTo).toEqual(['RETB']);
    expect(icp.record.history).toEqual(given().record.history);
  });
});

test.each([
  ['both meter owners, if the GTN changed it', 'METB', ['META', 'METB', 'NETA', 'RETB']],
  ['a meter owner once, if it did not', 'META', ['META', 'NETA', 'RETB']],
])('the GAW that undoes a switch goes to %s', (_, meterOwner, expected) => {
  const icp = requested().send('GTN', TODAY, { meterOwner }).send('GNW', TODAY).send('GAW', TODAY);

  expect(icp.effect.forwardTo.toSorted()).toEqual(expected);
});

describe('a GNW is refused', () => {
  test('when there is no switch, or the latest is already withdrawn', () => {
    const secondWithdrawn = completed()
      .send('GNT', TODAY, { by: 'RETC' })
      .send('GNW', TODAY, { by: 'RETC' })
      .send('GAW', TODAY, { by: 'RETB' });

    expect(anIcp().refusal('GNW', TODAY)).toEqual(['330 icp']);
    expect(secondWithdrawn.refusal('GNW', TODAY)).toEqual(['330 icp']);
  });

  test('when the register has since given the ICP to another retailer', () => {
    const icp = completed().enter(anEvent('retailer', TODAY, { owner: 'RETC', retailer: 'RETC' }));

    expect(icp.refusal('GNW', TODAY)).toEqual(['330 icp']);
  });

  test('from anyone but the parties to the latest switch', () => {
    const second = completed().send('GNT', TODAY, { by: 'RETC' });

    expect(requested().refusal('GNW', TODAY, { by: 'RETC' })).toEqual(['331 icp']);
    expect(second.refusal('GNW', TODAY, { by: 'RETA' })).toEqual(['331 icp']);
  });

  test.each(['RETA', 'RETB'])('from %s while another awaits its answer', (by) => {
    expect(requested().send('GNW', TODAY).refusal('GNW', TODAY, { by })).toEqual(['313 icp']);
  });

  test.each([
    ['RETA', 'O', 'N'],
    ['RETB', 'N', 'O'],
  ])('when %s, whose role is %s, claims %s', (by, right, wrong) => {
    expect(requested().refusal('GNW', TODAY, { by, requesterRole: wrong })).toEqual(['333 requesterRole']);
    expect(requested().refusal('GNW', TODAY, { by, requesterRole: right })).toEqual([]);
  });
});

describe('a GAW is refused', () => {
  test('when no GNW awaits it', () => {
    const answered = requested().send('GNW', TODAY).send('GAW', TODAY, REJECT);

    for (const icp of [anIcp(), requested(), answered])
      expect(icp.refusal('GAW', TODAY)).toEqual(['334 icp']);
  });

  test.each(['RETB', 'RETC'])('from %s, who did not receive the GNW', (by) => {
    expect(requested().send('GNW', TODAY).refusal('GAW', TODAY, { by })).toEqual(['335 icp']);
  });
});

describe('after a withdrawal is rejected before any GAN', () => {
  const stalled = () => requested().send('GNW', TODAY).send('GAW', TODAY, REJECT);

  test('the case is stalled on the old retailer, and nothing can be breached', () => {
    const icp = stalled().waitUntil('2027-06-01');

    expect(icp.case).toMatchObject({
      open: true,
      waitingOn: ['RETA'],
      stall: expect.stringContaining('RETA'),
    });
    expect(icp.breaches).toEqual([]);
  });

  test('only the new retailer may ask again', () => {
    expect(stalled().refusal('GNW', TODAY, { by: 'RETA' })).toEqual(['332 icp']);
    expect(stalled().refusal('GNW', TODAY, { by: 'RETB' })).toEqual([]);
  });

  test.each(['GAN', 'GTN'])('a %s ends the stall, and lets the old retailer ask too', (type) => {
    const icp = stalled().send(type, TODAY);

    expect(icp.case.stall).toBeNull();
    expect(icp.refusal('GNW', TODAY, { by: 'RETA' })).toEqual([]);
  });
});
