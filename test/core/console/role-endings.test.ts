import { beforeEach, expect, test } from 'vitest';
import { EIEP6_EXAMPLES } from '../../../schemas/nz-gas/service-request/examples.ts';
import { visit } from '../../support/browser.ts';
import { accepted, departing } from '../../support/departures.ts';
import { ownMarket, REFERENCE } from '../../support/market.ts';
import { newSite } from '../../support/switching.ts';

let market;
beforeEach(async () => {
  market = await ownMarket();
});

test('the operator sees what a role leaves open, ends it, acts for the participant and closes a case', async () => {
  const [answered, closed] = [await newSite(market), await newSite(market)];
  const { caseId } = await answered.send('RETB', 'gnt');
  await answered.send('RETA', 'gnw');
  const other = await closed.send('RETB', 'gnt');

  const page = await visit(market, { as: 'Operator', path: '/reference?tab=lists&q=RETB' });
  await page.press('Edit');
  await page.enter({ To: '2027-02-28' });
  await page.press('Save');
  await page.shows('RETB stops being a retailer after 28 Feb 2027');
  expect(await page.getByRole('dialog').innerText()).toMatch(/Open cases\s+2/);
  expect(await answered.isIn('stuck')).toBe(false);
  await page.press('Save and end the role');
  await page.shows('The reference data has a new version.');

  await page.goto(`/cases/${caseId}`);
  await page.shows('Stuck: the operator must act');
  expect(await page.findings()).toEqual([]);
  await page.press('Answer withdrawal (GAW)');
  await page.press('Send the GAW');
  await page.shows('A mandatory field is missing');
  await page.getByLabel('Answer', { exact: true }).selectOption('A');
  await page.enter({ 'Why you act for RETB': 'Kōwhai Receivers agree' });
  await page.press('Send the GAW');
  await page.shows('for RETB, whose role has ended: Kōwhai Receivers agree');
  expect((await answered.latest()).stage).toBe('withdrawn');

  await page.goto(`/cases/${other.caseId}`);
  await page.press('Close case');
  await page.enter({ Reason: 'RETB has left the market' });
  await page.press('Close case');
  await page.shows('Closed by the operator: RETB has left the market');
  expect((await closed.latest()).open).toBe(false);
});

test('the operator answers a request for a departed provider, without seeing the customer', async () => {
  const [{ icp }] = await market.newIcps(1);
  const job = { ...EIEP6_EXAMPLES.SVREQST, icp };
  const { caseId } = await accepted(market.as('RETA').post('/v1/nz/service-requests/svreqst', job));
  const roles = departing(market, REFERENCE);
  await roles.endRole('META', '2027-02-28');

  const page = await visit(market, { as: 'Operator', path: `/cases/${caseId}` });
  await page.shows('Its details are withheld');
  await page.press('Accept');
  for (const flag of [/^Supply on/, /^Main switch/i]) await page.getByLabel(flag).selectOption('Y');
  await page.enter({ 'Your job ID': 'M-1', 'Why you act for META': 'Its buyer has the job' });
  await page.press('Send');
  await page.shows('for META, whose role has ended: Its buyer has the job');
  expect(await page.locator('body').innerText()).not.toContain('Occupier');
});
