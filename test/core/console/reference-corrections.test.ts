import { afterAll, beforeAll, expect, test } from 'vitest';
import { visit } from '../../support/browser.ts';
import { openMarket, REFERENCE } from '../../support/market.ts';

const KEPT = {
  gasGate: 'TST00100',
  from: '2027-10-01',
  g1m: true,
  calculated: { touProportion: '0.9', volatileMonths: 3 },
};

let market;
beforeAll(async () => {
  market = await openMarket({
    reference: { ...REFERENCE, annualFactors: [{ ...KEPT, aufg: '1.02', to: '2028-09-30' }] },
  });
});
afterAll(() => market.close());

test('editing an entry keeps what the form does not show, and clears what is blanked', async () => {
  const page = await visit(market, { as: 'Operator', path: '/reference?tab=lists&list=annualFactors' });
  await page.press('Edit');
  await page.getByRole('dialog').getByLabel(/^aufg/i).fill('1.03');
  await page.enter({ To: '' });
  await page.press('Save');
  await page.shows('The reference data has a new version.');

  expect((await market.operator.read('/v1/market')).annualFactors).toEqual([
    { ...KEPT, aufg: '1.03', entered: true },
  ]);
});
