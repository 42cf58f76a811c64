import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { AU_REFERENCE, newMirns, TUESDAY } from '../../support/australia.ts';
import { visit } from '../../support/browser.ts';
import { openMarket } from '../../support/market.ts';
import { newSite } from '../../support/switching.ts';

const participants = [
  ...AU_REFERENCE.participants,
  { code: 'WEST', name: 'Westerly', roles: [{ role: 'retailer', market: 'wa' }] },
  {
    code: 'BOTH',
    name: 'Both sides',
    roles: [
      { role: 'retailer', market: 'sa' },
      { role: 'distributor', market: 'nz-gas' },
    ],
  },
  { code: 'EDIT', name: 'Edited', roles: [{ role: 'retailer', market: 'wa', from: '2020-01-01' }] },
];

let market;
beforeAll(async () => {
  market = await openMarket({ at: TUESDAY, reference: { ...AU_REFERENCE, participants } });
});
afterAll(() => market.close());

const chooserOf = (page) => page.getByRole('combobox', { name: 'Market', exact: true });
const optionsOf = (choice) => choice.locator('option').allInnerTexts();
const menuOf = (page) => page.getByRole('navigation', { name: 'Main' }).getByRole('listitem').allInnerTexts();

test('choosing a market narrows the console and sets its clock, and is remembered', async () => {
  const { caseId: nzCase } = await (await newSite(market)).send('RETB', 'gnt');
  const [site] = await newMirns(market, 1);
  const transfer = { ...site, changeReason: '0001', proposedDate: '2027-07-13' };
  const { caseId: waCase } = (await market.as('RETB').post('/v1/au/wa/transfers/requests', transfer)).body;

  const page = await visit(market, { as: 'Operator', path: '/cases?kind=nz-switch' });
  await page.shows(nzCase);
  await page.shows(/^Tue 6 Jul 2027, 14:0\d NZST$/);
  expect(await chooserOf(page).inputValue()).toBe('');
  expect(await menuOf(page)).toEqual(expect.arrayContaining(['ICPs', 'Allocation', 'MIRNs']));

  await chooserOf(page).selectOption('Western Australia');
  await page.shows(waCase);
  await page.shows(/^Tue 6 Jul 2027, 10:0\d AWST$/);
  expect(await page.locator('body').innerText()).not.toMatch(new RegExp(`${nzCase}|ICP|Allocation|Enwave`));
  expect(await page.findings()).toEqual([]);

  await page.goto('/');
  await page.getByRole('link', { name: /^Open 1 / }).waitFor();
  expect(await chooserOf(page).inputValue()).toBe('wa');
  expect(await page.locator('main').innerText()).not.toMatch(/Switches|allocation/);

  await page.follow('Calendar');
  await page.shows('Monday to Friday in Western Australia');
  expect(await page.getByRole('link', { name: 'Victoria' }).count()).toBe(0);

  await page.follow('Reports');
  await page.shows('Bulk standing data');
  expect(await page.locator('main tbody a').allInnerTexts()).toEqual([
    'Bulk standing data, Western Australia',
  ]);
  expect(await page.getByRole('link', { name: 'Published' }).count()).toBe(0);

  await page.follow('Reference data');
  const lists = async () => (await optionsOf(page.getByLabel('List', { exact: true }))).join();
  await expect.poll(lists).toMatch(/^(?!.*Gas gates).*Gas zones \(1\)/);

  // A link to another market's page still opens, and its times stay that market's.
  await page.goto(`/cases/${nzCase}`);
  await page.getByRole('definition').getByText('NZST').waitFor();
  await page.goto('/reports?tab=audit');
  await page.shows('Download every match');
  await page.goto('/reports?tab=allocation&code=GAR010');
  await page.shows('None has been published for you yet.');
  await expect.poll(() => page.getByLabel('Report', { exact: true }).inputValue()).toBe('GAR010');

  await chooserOf(page).selectOption('All markets');
  await page.follow('Cases');
  await Promise.all([page.shows(nzCase), page.shows(waCase)]);
});

test('a participant is offered the markets in which it has a role, and each one’s pages by that role', async () => {
  const west = await visit(market, { as: 'Westerly', path: '/switch' });
  await west.shows('Page not found');
  await west.shows(/AWST$/);
  expect(await chooserOf(west).count()).toBe(0);
  expect((await menuOf(west)).join()).toMatch(/^(?!.*(Switch|ICPs|Allocation)).*MIRNs/);

  const both = await visit(market, { as: 'Both sides', path: '/mirns' });
  await both.shows('Request a transfer');
  await both.shows('ACST in South Australia.');
  expect(await both.getByRole('button', { name: 'New connection' }).count()).toBe(0);
  expect(await optionsOf(chooserOf(both))).toEqual(['All markets', 'New Zealand gas', 'South Australia']);
  expect((await menuOf(both)).join()).toMatch(/^(?!.*(Switch|Allocation)).*ICPs/);
});

test('the operator gives a role in one market, and the participant’s other roles stay as they were', async () => {
  const page = await visit(market, { as: 'Operator', path: '/reference?q=Edited' });
  await page.press('Edit');
  await page.getByText('Only in Victoria').click();
  await page.getByRole('group', { name: 'Roles in Victoria' }).getByLabel('Distributor').check();
  expect(await page.findings()).toEqual([]);
  await page.press('Save');
  await page.shows('Retailer in Western Australia from 1 Jan 2020, Distributor in Victoria');
  const stored = (await market.operator.read('/v1/market')).participants.find(({ code }) => code === 'EDIT');
  expect(stored.roles).toEqual([
    { role: 'retailer', market: 'wa', from: '2020-01-01' },
    { role: 'distributor', market: 'vic' },
  ]);
});

test('an open console tells of a market that is added, and has its pages after a reload', async () => {
  const growing = await openMarket({ markets: ['wa'], reference: { participants: [] }, worker: false });
  onTestFinished(() => growing.close());
  const page = await visit(growing, { as: 'Operator', path: '/calendar' });
  expect((await growing.operator.post('/v1/markets', { id: 'nz-gas' })).status).toBe(201);
  // Any change makes the console read everything again, without waiting for its next poll.
  await page.press('Next day');
  await page.shows('This store now runs New Zealand gas too.');
  await page.press('Reload');
  await page.follow('ICPs');
  expect((await optionsOf(chooserOf(page))).sort()).toEqual([
    'All markets',
    'New Zealand gas',
    'Western Australia',
  ]);
});
