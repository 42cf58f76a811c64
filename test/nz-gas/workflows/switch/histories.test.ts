import { afterEach, expect, test } from 'vitest';
import { keepHistory } from '../../../support/histories.ts';
import { newSite } from '../../../support/switching.ts';
import { openMarket } from '../../support/store.ts';

// Between them these runs take every path of the workflow. Their histories feed the replay test.

let market;
afterEach(() => market.close());

async function historyOf(site) {
  return market.temporal.workflow.getHandle((await site.latest()).workflowId).fetchHistory();
}

test('a switch that is late at every step, beside a renegotiation', async () => {
  market = await openMarket();
  const site = await newSite(market);
  const lapse = async (now, type) => {
    await market.moveClock(now);
    await expect.poll(async () => (await site.deadline(type)).status).toBe('breached');
  };

  await site.send('RETB', 'gnt');
  // 9 am on Monday in New Zealand is still Sunday in UTC.
  const [started] = (await historyOf(site)).events;
  expect(started.workflowExecutionStartedEventAttributes.priority.fairnessKey).toBe('2027-02-28');
  await site.offer('RETC', 'gnt');
  await lapse('2027-03-03T23:59:58+13:00', 'GAN');
  await site.send('RETA', 'gnw');
  await lapse('2027-03-12T09:00:00+13:00', 'GAW');
  await site.send('RETB', 'gaw', { responseCode: 'R' });
  await site.send('RETA', 'gan');
  await market.operator.put('/v1/calendars/nz/days/2027-03-15', { businessDay: false, reason: 'Storm' });
  await lapse('2027-03-17T09:00:00+13:00', 'GTA');
  await site.send('RETA', 'gtn');
  await keepHistory('nz-switch-late-at-every-step', await historyOf(site));

  await site.send('RETB', 'gnc');
  await site.send('RETC', 'gnt');
  await lapse('2027-03-25T09:00:00+13:00', 'GAN');
  await expect
    .poll(async () => (await site.cases())[1].deadlines.at(-1))
    .toMatchObject({ type: 'GAC', status: 'breached' });
  await site.send('RETA', 'gac');
  await site.send('RETC', 'gnw');
  await keepHistory('nz-switch-two-cases-still-running', await historyOf(site));
});
