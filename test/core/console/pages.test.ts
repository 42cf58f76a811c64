import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { beforeEach, expect, inject, onTestFinished, test } from 'vitest';
import { allocating, EARLY_AUGUST, gas040, SMALL_MARKET } from '../../support/allocation.ts';
import { newMirns } from '../../support/australia.ts';
import { visit } from '../../support/browser.ts';
import { ownMarket } from '../../support/market.ts';
import { newKey } from '../../support/sftp.ts';
import { newSite } from '../../support/switching.ts';

let market;
let agent;
beforeEach(async () => {
  market = await ownMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET });
  agent = allocating(market);
});

test('an allocation is run, charted, explained, compared and downloaded', async () => {
  await agent.sendJuly();
  const page = await visit(market, { as: 'Operator', path: '/allocation' });
  await page.getByRole('row', { name: /^RETA Met GAS040/ }).waitFor();
  await page.press('Run allocation');
  await page.press('Start the run');
  await page.getByRole('row', { name: /^TST00100 310\.000 400\.000 -90\.000/ }).waitFor();
  // Two retailers, on each of 31 days.
  await expect.poll(() => page.locator('.recharts-bar-rectangle').count()).toBe(62);

  await page.follow('Explain');
  await page.shows('RETA is allocated 2.500 GJ');
  await page.getByRole('navigation', { name: 'Results' }).getByText('Reports').click();
  const download = page.waitForEvent('download');
  await page.follow(/^Download ALLA_G_RETA_GAR010/);
  expect((await download).suggestedFilename()).toMatch(/^ALLA_G_RETA_GAR010_202507_/);

  await agent.send('RETB', gas040('RETB', 100));
  await page.goto(`/allocation/runs/${(await agent.run({ stage: 'interim' })).id}?tab=compare`);
  await page.getByRole('row', { name: 'RETA 77.500 155.000 +77.500 +100.00', exact: true }).waitFor();
});

test('the operator amends the calendar and the reference data', async () => {
  const page = await visit(market, { as: 'Operator', path: '/calendar' });
  await page.press('Declare a day');
  await page.enter({ Date: '2025-12-24', Reason: 'Office closed' });
  await page.press('Declare');
  await page.getByRole('row', { name: /24 Dec 2025 Office closed No Declared/ }).waitFor();

  await page.follow('Victoria');
  await page.getByRole('row', { name: /4 Nov 2025 Melbourne Cup/ }).waitFor();
  expect(await page.getByText('Office closed').count()).toBe(0);

  await page.goto('/reference?list=timers');
  await page.press('Add an entry');
  await page.getByLabel('Region').selectOption('South Australia');
  await page.enter({ 'Lead days': '3' });
  await page.press('Save');
  await page.getByRole('row', { name: /^South Australia .*Lead days: 3 · Allowable days: 102/ }).waitFor();

  await page.goto('/reference?list=gasGates');
  await page.press('Edit');
  await page.enter({ Network: 'NOPE' });
  await page.press('Save');
  await page.shows('is not among the participants');
  await page.enter({ Network: 'NETA', Name: 'Renamed gate' });
  await page.press('Save');
  await page.getByRole('cell', { name: 'Renamed gate' }).waitFor();
  expect((await market.operator.read('/v1/market')).gasGates).toHaveLength(1);

  await page.goto('/reference?list=switchLimits');
  await page.press('Add an entry');
  await page.enter({ From: '2030-01-01', 'First response': '3' });
  await page.press('Save');
  await expect
    .poll(async () => (await market.operator.read('/v1/market')).switchLimits)
    .toMatchObject([{ firstResponse: 3 }]);
});

test('a new entry is refused only if it would replace another', async () => {
  const page = await visit(market, { as: 'Operator', path: '/reference?list=staticCodes' });
  async function add(type, description) {
    await page.press('Add an entry');
    await page.getByLabel('Type').selectOption(type);
    await page.enter({ Code: 'XYZ', Description: description });
    await page.press('Save');
  }
  for (const [type, description] of [
    ['region', 'A region'],
    ['loadSheddingCategory', 'A category'],
  ]) {
    await add(type, description);
    await page.getByRole('cell', { name: description }).waitFor();
  }
  await add('region', 'The same region');
  await page.shows('There is such an entry already.');
  expect((await market.operator.read('/v1/market')).staticCodes).toHaveLength(2);
});

test('a page shows that it is loading, then why it could not, and recovers', async () => {
  const page = await visit(market, { as: 'Metering A' });
  const asked = new Promise((resolve) => page.route('**/v1/mailbox*', resolve, { times: 1 }));
  await page.follow('Mailbox');
  await page.locator('.loading').waitFor();
  await (await asked).fulfill({ status: 502, body: 'Bad gateway' });
  await page.shows('Linepack did not answer.');
  await page.press('Try again');
  await page.shows('Your mailbox is empty.');
});

async function createIcp(icp) {
  const distributor = await visit(market, { as: 'Network A', path: '/icps' });
  await distributor.press('Create an ICP');
  await distributor.enter({
    ICP: icp,
    'Street (optional)': 'Rimu Road',
    Town: 'Hawera',
    'Network pressure in kPa (optional)': '400',
    'Altitude in metres (optional)': '25',
    'Network price category (optional)': 'DOA',
    'Loss factor code (optional)': 'NIL',
  });
  const choices = {
    Region: 'Taranaki',
    'Gas gate': 'TST00100',
    'ICP type': 'GN',
    'Load shedding': 'DOM',
    'Expected retailer': 'RETA',
  };
  for (const [label, value] of Object.entries(choices))
    await distributor.getByLabel(label).selectOption(value);
  await distributor.press('Send');
  await distributor.shows('READY · Ready');
  return distributor;
}

test('an ICP is created, uplifted and corrected by its owners, and its history says who was told', async () => {
  const icp = '0230994598FDDF1';
  const distributor = await createIcp(icp);
  expect(await distributor.getByRole('button', { name: 'Uplift' }).count()).toBe(0);

  const retailer = await visit(market, { as: 'Retailer A', path: `/icps/${icp}` });
  await retailer.press('Uplift');
  await retailer.getByLabel('Meter owner').selectOption('META');
  await retailer.press('Send');
  await retailer.shows('ACTC · Active, contracted');
  expect(
    await retailer
      .getByRole('row', { name: /Rimu Road/ })
      .getByRole('button')
      .count(),
  ).toBe(0);

  await distributor
    .getByRole('row', { name: /Rimu Road/ })
    .getByRole('button', { name: 'Correct' })
    .click();
  await distributor.enter({ 'Street (optional)': 'Rata Road' });
  await distributor.press('Send');
  await distributor.getByRole('row', { name: /Rimu Road.*Replaced/ }).waitFor();
  await distributor
    .getByRole('row', { name: /Rata Road.*Acknowledged · Notified to .*RETA.*Active/ })
    .waitFor();
  expect(await market.operator.read(`/v1/nz/icps/${icp}`)).toMatchObject({
    retailer: 'RETA',
    address: { street: 'Rata Road', town: 'Hawera', region: 'Taranaki' },
  });
});

test('a distributor decommissions an ICP, and is then offered no more changes', async () => {
  const icp = '0230994629FD005';
  const distributor = await createIcp(icp);
  await distributor.send('Decommission');
  await distributor.shows('DECR · Decommissioned');
  expect(await distributor.getByRole('button', { name: /^(Change|Decommission)/ }).count()).toBe(0);
  expect(await market.operator.read(`/v1/nz/icps/${icp}`)).toMatchObject({
    status: 'DECR',
    connectionStatus: 'GDE',
  });
});

test('the operator revokes a company’s SFTP key and approves its webhook', async () => {
  const { publicKey } = newKey(mkdtempSync(join(inject('scratch'), 'console-')), 'gateway');
  await market.operator.post('/v1/sftp/keys', { holder: 'META', label: 'Gateway', publicKey });
  const receiver = createServer((_request, response) => response.end());
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${receiver.address().port}/mail`;
  const webhooks = '/v1/companies/META/webhooks';
  const { body: webhook } = await market.operator.post(webhooks, { url });
  onTestFinished(async () => {
    await market.operator.call('DELETE', `${webhooks}/${webhook.id}`);
    receiver.close().closeAllConnections();
  });

  const page = await visit(market, { as: 'Operator', path: '/company?tab=connections&company=META' });
  for (const [label, outcome] of [
    ['Revoke', /^Gateway .* Revoked$/],
    ['Approve', /\/mail Active/],
  ]) {
    await page.press(label);
    await page.getByRole('dialog').getByRole('button', { name: label }).click();
    await page.getByRole('row', { name: outcome }).waitFor();
  }
  expect((await market.operator.read('/v1/sftp/keys')).items).toMatchObject([
    { revokedAt: expect.any(String) },
  ]);
  expect((await market.operator.read(webhooks)).items).toMatchObject([{ url, state: 'active' }]);
});

test('a report is run with its criteria, shown and downloaded', async () => {
  const [{ icp }, { icp: other }] = await market.newIcps(2);
  const page = await visit(market, { as: 'Retailer A', path: '/reports' });
  await page.follow('ICP list');
  await page.enter({ ICP: icp, From: '2025-08-02', To: '2025-08-01' });
  await page.press('Run the report');
  await page.locator('[name=to][aria-invalid=true]').waitFor();
  await page.enter({ From: '', To: '' });
  await page.press('Run the report');
  await page.getByRole('cell', { name: icp }).waitFor();

  const download = page.waitForEvent('download');
  await page.follow('Download');
  const file = await readFile(await (await download).path(), 'utf8');
  expect([file.includes(icp), file.includes(other)]).toEqual([true, false]);
});

test('every page fits a desk and a phone, and has no serious axe finding', { timeout: 360_000 }, async () => {
  await agent.sendJuly();
  await agent.run({ stage: 'interim' });
  const site = await newSite(market);
  const { caseId } = await site.send('RETB', 'gnt');
  const { subject: icp } = await site.latest();
  const run = `/allocation/runs/${(await agent.run()).id}`;
  const [{ mirn }] = await newMirns(market, 1);
  const pages = {
    Operator: [
      '/',
      '/cases',
      `/cases/${caseId}`,
      '/allocation',
      run,
      `${run}?tab=explain`,
      `${run}?tab=compare`,
      '/reports',
      '/reports?tab=audit',
      '/reference?tab=tables',
      '/calendar',
      '/reference',
      '/nowhere',
    ],
    'Retailer A': [
      `/switch?icp=${icp}&type=GTN`,
      '/icps?q=00',
      '/icps?tab=address&name=r*',
      `/icps/${icp}`,
      '/mirns',
      `/mirns/wa/${mirn}`,
      '/files',
      '/files?tab=transfers',
      '/mailbox',
      '/mailbox?tab=preferences',
      '/reports?report=PR-010',
      '/company',
      '/company?tab=connections',
      '/account',
    ],
  };
  for (const width of [1280, 375])
    for (const [as, paths] of Object.entries(pages)) {
      const page = await visit(market, { as, width });
      for (const path of paths) {
        await page.goto(path);
        expect(await page.findings(), `${path} at ${width}`).toEqual([]);
        expect(
          await page.evaluate(() => document.documentElement.scrollWidth),
          `${path} at ${width}`,
        ).toBeLessThanOrEqual(width);
      }
    }
});
