import { afterAll, expect, test } from 'vitest';
import { API, allocating, EARLY_AUGUST, SMALL_MARKET } from '../../support/allocation.ts';
import { visit } from '../../support/browser.ts';
import { openMarket } from '../support/store.ts';

let market;
afterAll(() => market.close());

test('the operator sees a doubtful submission, holds the stage, examines the run and approves it', async () => {
  market = await openMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET });
  const agent = allocating(market);
  await agent.sendJuly(1_550_000, 1550, 100);
  const mistyped = 'DET,07/2025,RETA,TST00100,NETA,1,XTOU,,0000000001NA4AD,01/07/2025,0';
  await agent.send('RETA', `HDR,GAS050,RETA,RETA,ALLA,01/08/2025,09:00:00,1\n${mistyped}`);
  const warned = async (as) =>
    (await market.as(as).all(`${API}/submissions?period=2025-07`)).flatMap(({ warnings }) => warnings);
  expect(await warned('operator')).toContainEqual(expect.objectContaining({ code: '452', line: 2 }));
  expect(await warned('RETB')).not.toContainEqual(expect.objectContaining({ code: '452' }));

  const page = await visit(market, { as: 'Operator', path: '/allocation' });
  await page.shows(/submissions? with warnings/);
  await page.shows('checksum is wrong');
  await page.press('Hold publication');
  await page.enter({ Reason: 'RETA’s July is 500 times the gate' });
  await page.press('Hold the stage');
  await page.shows('The initial allocation will wait for approval');

  await market.moveClock('2025-08-07T11:56:00+12:00');
  await expect.poll(agent.runs).toEqual(['2025-07 initial held']);
  await page.reload();
  await page.shows('The initial allocation of July 2025 is held for approval');
  expect(await page.findings()).toEqual([]);
  await page.follow(/^Review run/);
  await page.shows('UFG at TST00100 is -1548450.000 GJ');
  await page.getByRole('region', { name: 'Gates' }).waitFor();
  expect(await page.findings()).toEqual([]);

  const retailer = await visit(market, { as: 'Retailer B', path: new URL(page.url()).pathname });
  await retailer.shows('The run is held for approval');
  expect(await retailer.locator('main').innerText()).not.toMatch(/RETA|UFG|Approve/);

  await page.press('Approve');
  await page.press('Approve and publish');
  await page.shows('A mandatory field is missing');
  await page.enter({ Reason: 'To be mended in the interim' });
  await page.press('Approve and publish');
  await page.shows('The run was held, and then approved');
  expect(await market.as('RETB').mail('GAR010')).toHaveLength(1);
});
