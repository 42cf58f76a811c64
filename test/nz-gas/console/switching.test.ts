import { beforeEach, expect, test } from 'vitest';
import { watchWorkflows } from '../../../client/core/pollers/watch-workflows.ts';
import { visit } from '../../support/browser.ts';
import { gntRow, newSite, switchFile } from '../../support/switching.ts';
import { ownMarket } from '../support/store.ts';

let market;
beforeEach(async () => {
  market = await ownMarket();
});

test('a whole switch is made by forms, with a field error and a warning of a breach on the way', async () => {
  const [{ icp, meterIdentifier }] = await market.newIcps(1);
  const winner = await visit(market, { as: 'Retailer B' });
  await winner.follow('Switch');
  await winner.enter({ 'ICP, address or meter': meterIdentifier });
  await winner.keyboard.press('Enter');
  await winner.follow(icp);
  await winner.press('Send the GNT');
  await winner.shows('RETA must act next');

  const loser = await visit(market, { as: 'Retailer A', path: new URL(winner.url()).pathname });
  await loser.follow('Accept (GAN)');
  await loser.enter({ 'Expected switch date': '2027-04-30' });
  await loser.press('Send the GAN');
  await loser.shows('AND against RETA');
  expect((await market.operator.all(`/v1/cases?subject=${icp}`))[0].stage).toBe('requested');
  await loser.enter({ 'Expected switch date': '2027-03-01' });
  await loser.press('Send the GAN');

  await loser.shows('GTN (GTA) is due by 15 Mar 2027');
  await loser.follow('Transfer (GTN)');
  await loser.enter({ 'Annual consumption (GJ)': '24', 'Switch reading': '421' });
  expect(await loser.getByLabel('Identifier').inputValue()).toBe(meterIdentifier);
  await loser.press('Send the GTN');
  await loser.shows('421 has 3, not 5');
  await expect
    .poll(() => loser.evaluate(() => document.activeElement.name))
    .toBe('meters[0].registers[0].switchReading');
  await loser.enter({ 'Switch reading': '00421' });
  await loser.press('Send the GTN');
  await loser.shows('Nothing is owed.');

  expect(await market.operator.read(`/v1/nz/icps/${icp}`)).toMatchObject({ retailer: 'RETB' });
  await loser.follow(icp);
  await loser.enter({ 'Date to show': '2027-02-28' });
  await loser.press('Show');
  expect(await loser.getByRole('region', { name: 'On 28 Feb 2027' }).innerText()).toMatch(/Retailer\s+RETA/);
});

test('the operator finds a case whose workflow is lost, and clears it in two clicks', async () => {
  const site = await newSite(market);
  const { caseId } = await site.send('RETB', 'gnt');
  const workflow = market.temporal.workflow.getHandle((await site.latest()).workflowId);
  await workflow.terminate();
  await watchWorkflows(market.engine)();

  const page = await visit(market, { as: 'Operator' });
  await page.follow(caseId);
  await page.press('Restart workflow');
  await page.shows('RETA must act next');
  expect([(await workflow.describe()).status.name, (await site.latest()).stuck]).toEqual(['RUNNING', null]);
  await page.shows('Restarted the workflow from the record');
});

test('markup typed in a name field stays text', async () => {
  const markup = '<img src=x onerror="document.title=1"><b>Bob';
  const [{ icp }] = await market.newIcps(1);
  const page = await visit(market, { as: 'Retailer B', path: `/switch?icp=${icp}` });
  await page.enter({ 'Consumer name (optional)': markup });
  await page.press('Send the GNT');
  await page.getByText(/as sent$/).click();
  await page.shows('<img src=x onerror=');
  expect(await page.locator('main img, main b').count()).toBe(0);

  await page.follow('People and access');
  await page.press('Add user');
  await page.enter({ Name: markup, Logon: 'bob' });
  await page.keyboard.press('Enter');
  await page.getByRole('cell', { name: markup, exact: true }).waitFor();
  expect(await page.locator('main img, main b').count()).toBe(0);
});

test('a dropped file shows its faults by line, and its acknowledgement is in the mailbox', async () => {
  const [{ icp }] = await market.newIcps(1);
  const page = await visit(market, { as: 'Retailer C', path: '/files' });
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'wins.csv'));
      return transfer;
    },
    switchFile('GNT', 'RETC', [gntRow(icp), gntRow('12345')]),
  );
  await page.dispatchEvent('.drop', 'drop', { dataTransfer });
  await page.shows('1 accepted');
  await page.getByRole('row', { name: /^3 icp 102 .*Give ten digits/ }).waitFor();

  await expect.poll(() => market.as('RETC').mail('RSACK')).toHaveLength(1);
  await page.follow('Mailbox');
  await page.press('View');
  await page.shows('HDR,RSACK,GREG,RETC');
});

test('filters are kept in the address, and moving the clock shows how a missed deadline was counted', async () => {
  await market.moveClock('2027-03-25T09:00:00+13:00');
  const site = await newSite(market);
  const { caseId } = await site.send('RETB', 'gnt');
  const page = await visit(market, { as: 'Operator', path: `/cases?q=${caseId}&view=overdue` });
  await page.shows('No case matches.');
  await page.press('Move clock');
  await page.enter({ 'New Zealand time': '2027-04-01T09:00' });
  await page.press('Move');
  await page.shows('Thu 1 Apr 2027, 09:00');
  await expect.poll(site.statuses).toMatchObject({ GAN: 'breached' });
  await page.reload();
  await page.follow(caseId);
  await page.shows('Good Friday');
  expect(await page.locator('.days strong').allInnerTexts()).toEqual([
    'Received',
    'Good Friday',
    'Weekend',
    'Weekend',
    'Easter Monday',
    'Day 1',
    'Day 2',
  ]);
});

const choose = (page, label, option) => page.getByLabel(label, { exact: true }).last().selectOption(option);

test('a fault is reported from its ICP, accepted and closed by forms, and its details are kept from the operator', async () => {
  const [{ icp }] = await market.newIcps(1);
  const trader = await visit(market, { as: 'Retailer A', path: `/icps/${icp}` });
  await trader.press('Report a fault');
  await choose(trader, 'Job', 'Third party damage (TPD)');
  await trader.enter({ 'Your number': 'F1', 'Contact name (optional)': '<b>The Occupier' });
  await trader.getByText('More fields').click();
  await trader.enter({ 'Phases (optional)': '4' });
  await trader.getByText('More fields').click();
  await trader.press('Send');
  // A fault in a folded field unfolds it.
  await trader.shows('Give a whole number from 1 to 3.');
  await trader.enter({ 'Phases (optional)': '' });
  await trader.press('Send');
  await trader.getByRole('button', { name: 'Cancel the request' }).waitFor();

  const path = new URL(trader.url()).pathname;
  const network = await visit(market, { as: 'Network A', path });
  await network.getByRole('region', { name: 'The request' }).getByText('<b>The Occupier').waitFor();
  await network.send('Accept', { 'Your job ID': 'J7' });
  await network.shows('Accepted (AC)');
  await network.press('Close the request');
  await choose(network, 'Close with', 'Itemised codes');
  const items = {
    'Class of job': 'Low voltage',
    'Charge to': 'Network underground',
    Asset: 'Underground cable',
    Cause: 'Third party damage',
  };
  for (const [label, option] of Object.entries(items)) await choose(network, label, option);
  await network.press('Send');
  await network.shows('Completed (CM LV B C K)');

  const operator = await visit(market, { as: 'Operator', path });
  await operator.shows('Its details are withheld.');
  expect(await operator.locator('main').innerText()).toMatch(/Provider’s reference\s+J7/);
  expect(await operator.content()).not.toContain('The Occupier');
});
