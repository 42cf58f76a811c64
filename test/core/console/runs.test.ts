import { expect, onTestFinished, test } from 'vitest';
import { visit } from '../../support/browser.ts';
import { openMarket } from '../../support/market.ts';
import { LEVY_REFERENCE, levyMarket } from '../api/runs/levy.ts';

test('a calculation with no console code is triggered, examined and approved on the core’s pages', async () => {
  const installed = [levyMarket({ units: { RETA: 400, RETB: 1 } })];
  const market = await openMarket({ installed, reference: LEVY_REFERENCE });
  onTestFinished(market.close);

  const page = await visit(market, { as: 'Operator', path: '/runs?kind=levy' });
  await page.press('Run levy');
  await page.enter({ Period: '2027-01-05', Hub: 'north' });
  await page.press('Start the run');
  await page.shows('The run is held for approval');
  await page.shows('RETA owes over 1000 cents.');
  await page.follow('RETA');
  await page.shows('0 + 3 × 400');
  expect(await page.findings()).toEqual([]);

  await page.press('Approve');
  await page.enter({ Reason: 'It is right' });
  await page.press('Approve and publish');
  await page.shows('The run was held, and then approved');
  await page.getByRole('navigation', { name: 'Results' }).getByRole('link', { name: 'Reports' }).click();
  await page.shows('The public');
  await page.follow('Runs');
  await page.shows('Provisional levy (hub north)');
  expect(await page.findings()).toEqual([]);
});
