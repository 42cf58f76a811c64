import { afterEach, beforeEach, expect, test } from 'vitest';
import { allocating, EARLY_AUGUST, gas030, gas040, SMALL_MARKET } from '../../../support/allocation.ts';
import { faultsOf } from '../../../support/http.ts';
import { openMarket } from '../../support/store.ts';

let market;
let agent;
beforeEach(async () => {
  market = await openMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET });
  agent = allocating(market);
});
afterEach(() => market.close());

const inject = (daily) => market.as('TSOA').upload('injection.csv', gas030(daily));

test('a return to an earlier revision under one name supersedes, and a retry does not', async () => {
  const first = await inject(100);
  await agent.send('RETA', gas040('RETA', 3100));
  await agent.send('RETB', gas040('RETB', 0));
  expect((await inject(100)).id).toBe(first.id);

  await inject(150);
  const third = await inject(100);
  expect([third.id === first.id, third.accepted, (await inject(100)).id]).toEqual([false, 31, third.id]);
  // 31 days of 100 GJ
  expect(await agent.allocated('RETA', (await agent.run()).id)).toBe('3100.000');
});

test('a retailer can go back to its file after the agent has entered other figures for it', async () => {
  await inject(10);
  await agent.send('RETB', gas040('RETB', 186));
  await market.as('RETA').upload('july.csv', gas040('RETA', 124));
  await agent.send('operator', gas040('RETA', 999));
  await market.as('RETA').upload('july.csv', gas040('RETA', 124));
  // 4 and 6 GJ a day add up to the 10 injected, so nothing is scaled.
  expect(await agent.allocated('RETA', (await agent.run()).id)).toBe('124.000');
});

test('an unchanged file sent again for the interim meets the duty', async () => {
  await inject(100);
  await agent.send('RETA', gas040('RETA', 3100));
  await market.moveClock('2025-11-03T09:00:00+13:00');
  await expect.poll(agent.runs).toContain('2025-07 initial published');
  await inject(100);
  expect(await agent.statuses('interimSubmission')).toMatchObject({ TSOA: 'met', RETA: 'running' });
});

test('a file refused for an unknown gate is taken once the gate is there', async () => {
  const content = gas030(5).replace('TST00100', 'TST00200');
  const refused = await market.as('TSOA').upload('new-gate.csv', content);
  expect(faultsOf(refused)).toHaveLength(1);
  expect((await market.as('TSOA').upload('new-gate.csv', content)).id).toBe(refused.id);

  await market.operator.call('PATCH', '/v1/market', {
    gasGates: [{ ...SMALL_MARKET.gasGates[0], code: 'TST00200' }],
  });
  expect(await market.as('TSOA').upload('new-gate.csv', content)).toMatchObject({ accepted: 31, errors: [] });
});
