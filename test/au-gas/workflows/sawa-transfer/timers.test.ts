import { afterAll, beforeAll, expect, test } from 'vitest';
import { AU_REFERENCE, newMirns, reaches, TUESDAY } from '../../../support/australia.ts';
import { openTimeSkippingMarket } from '../../../support/time-skipping.ts';
import { MARKETS } from '../../support/store.ts';

let market;
beforeAll(async () => {
  market = await openTimeSkippingMarket({ markets: MARKETS, at: TUESDAY, reference: AU_REFERENCE });
});
afterAll(() => market.close());

async function open(from, path, body, setting) {
  const [site] = await newMirns(market, 1, setting);
  return (await market.as(from).post(`/v1/au/wa/${path}`, { ...site, ...body })).body;
}

test('with nothing more sent, each workflow’s own timers end each period', async () => {
  const request = (changeReason, setting) =>
    open('RETB', 'transfers/requests', { changeReason, proposedDate: '2027-07-13' }, setting);
  const cases = {
    unread: await request('0001'),
    objected: await request('0001'),
    interval: await request('0001', { meterType: 'Interval' }),
    moveIn: await request('0002'),
    disconnection: await open('NETA', 'register/status-changes', {
      status: 'Decommissioned',
      date: '2027-07-05',
    }),
  };
  await market.as('NETA').post('/v1/au/wa/transfers/objections', {
    requestId: cases.objected.messageId,
    role: 'NO',
    objectionCode: 'DECLINED',
  });
  // A holiday declared after the move-in's timer has started gives it one more day.
  await market.operator.put('/v1/calendars/wa/days/2027-07-21', { businessDay: false, reason: 'Storm' });

  for (const [due, name, before, after] of [
    ['2027-07-08T17:00', 'unread', 'REQ', 'PEN'],
    ['2027-07-09T17:00', 'objected', 'OBJ', 'CAN'],
    ['2027-07-13T08:00', 'interval', 'PEN', 'COM'],
    ['2027-07-15T17:00', 'disconnection', 'awaitingRead', 'cancelled'],
    ['2027-07-23T17:00', 'moveIn', 'PEN', 'CAN'],
    ['2027-10-17T00:00', 'unread', 'PEN', 'CAN'],
  ]) {
    await market.skipTo(`${due}+08:00`, -60_000);
    await reaches(market, cases[name].caseId, before);
    await market.skipTo(`${due}+08:00`, 1000);
    const { timeline } = await reaches(market, cases[name].caseId, after);
    expect(new Date(timeline.at(-1).at)).toEqual(new Date(`${due}+08:00`));
  }

  const count = async (to, flow) => (await market.as(to).all(`/v1/mailbox?type=${flow}`)).length;
  expect([
    await count('RETA', 'TFR-CAN-NOTF'),
    await count('NETA', 'DIS-MR-ALT'),
    await count('NETA', 'DIS-CAN-NOTF'),
  ]).toEqual([3, 1, 1]);
});
