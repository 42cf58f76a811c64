import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { watchWorkflows } from '../../../client/core/pollers/watch-workflows.ts';
import { AU_REFERENCE, newMirns, reaches, TUESDAY } from '../../support/australia.ts';
import { visit } from '../../support/browser.ts';
import { openMarket } from '../../support/market.ts';
import { gntRow, newSite, switchFile } from '../../support/switching.ts';

let market;
beforeAll(async () => {
  market = await openMarket({ reference: AU_REFERENCE });
});
afterAll(() => market.close());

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

describe('in Australia', () => {
  beforeAll(() => market.moveClock(TUESDAY));
  const caseOn = (page) => new URL(page.url()).pathname.split('/').at(-1);

  test('a WA transfer is requested, objected to, freed and read by forms, in Perth’s time', async () => {
    const [{ mirn, checksum }] = await newMirns(market, 1);
    const winner = await visit(market, { as: 'Retailer B', path: '/mirns' });
    await winner.send('Request a transfer', {
      MIRN: mirn,
      Checksum: String(checksum),
      'Proposed date': '2027-07-07',
    });
    await winner.shows('the earliest is 2027-07-13');
    expect(await winner.findings()).toEqual([]);
    await winner.enter({ 'Proposed date': '2027-07-13' });
    await winner.press('Send');
    await winner.shows('The time to object ends on 8 Jul 2027, 17:00 AWST.');
    expect(await winner.locator('main').innerText()).not.toContain('RETA');

    const caseId = caseOn(winner);
    const network = await visit(market, { as: 'Network A', path: `/cases/${caseId}` });
    await network.send('Object');
    await network.shows('Withdrawal of the objection is due by 9 Jul 2027, 17:00 AWST.');
    await network.send('Withdraw the objection');
    await network.shows('Withdrew objection');

    await market.moveClock('2027-07-13T12:00:00+08:00');
    await reaches(market, caseId, 'PEN');
    await network.reload();
    await network.send('Enter a read', { 'Previous read date': '2027-04-13', 'Energy (MJ)': '4,200' });
    await expect.poll(() => network.evaluate(() => document.activeElement.name)).toBe('reads[0].energy');
    await network.enter({ 'Energy (MJ)': '4200' });
    await network.press('Send');
    await network.shows('Nothing is owed.');

    await network.follow(mirn);
    await network.getByRole('row', { name: /^13 Jul 2027 13 Jul 2027 Transfer Commissioned RETB/ }).waitFor();
    await network.getByRole('row', { name: /^13 Jul 2027 13 Apr 2027 Actual .* 4,200$/ }).waitFor();
  });

  test('a WA MIRN is discovered, and an order raised and closed by forms disconnects it', async () => {
    await market.moveClock('2027-07-13T14:00:00+08:00');
    const [{ mirn, checksum }] = await newMirns(market, 1);
    const retailer = await visit(market, { as: 'Retailer A', path: '/mirns/discovery' });
    await retailer.enter({ MIRN: mirn, Checksum: String(checksum) });
    await retailer.press('Get its standing data');
    await retailer.follow(mirn);
    await retailer.press('Raise a service order');
    await choose(retailer, 'Job', 'Remove the regulator (MRM)');
    await retailer.enter({ 'Your number': 'A1', 'Wanted on': '2027-07-13' });
    await retailer.press('Send');
    // WA cl 107: two business days after Tuesday.
    await retailer.shows('The work is due by 15 Jul 2027, 17:00 AWST.');

    const network = await visit(market, { as: 'Network A', path: `/cases/${caseOn(retailer)}` });
    await network.send('Close the order', { 'Your reference': 'W1', 'Distribution tariff': '1A1R' });
    await network.shows('Completed (MRM 10-23)');
    expect(await market.operator.read(`/v1/au/wa/mirns/${mirn}`)).toMatchObject({
      status: 'Decommissioned',
      details: { meterStatus: 'No Reg' },
    });
  });

  test('a network operator connects a MIRN, gives it an address and disconnects it', async () => {
    const page = await visit(market, { as: 'Network A', path: '/mirns' });
    // The checksum is the one that the WA Procedures give for this MIRN.
    await page.send('New connection', {
      MIRN: '5600000278',
      Checksum: '2',
      'Commissioned on': '2027-07-05',
      Retailer: 'RETC',
      'Transmission zone': '11',
      'Heating value zone': '061',
      'Megajoules a year (optional)': '18000',
    });
    await page.follow('5600000278');
    await page.send('Edit the address', {
      'Street name': '<b>Hay',
      Suburb: 'Perth',
      State: 'WA',
      Postcode: '6000',
    });
    await page.getByRole('definition').getByText('<b>Hay').waitFor();
    await page.send('Change status', { 'Done on': '2027-07-06' });
    await page.send('Enter a read', { 'Previous read date': '2027-07-05', 'Energy (MJ)': '50' });
    await page.shows('Nothing is owed.');
    expect(await market.operator.read('/v1/au/wa/mirns/5600000278')).toMatchObject({
      status: 'Decommissioned',
      retailer: 'RETC',
    });
  });

  test('an Enwave transfer goes by forms from its notice to its confirmation', async () => {
    await market.moveClock('2027-07-14T10:00:00+10:00');
    const [{ mirn, checksum }] = await newMirns(market, 1, { region: 'vic' });
    const winner = await visit(market, { as: 'Retailer B', path: '/mirns?region=vic' });
    await winner.send('Request a transfer', {
      MIRN: mirn,
      Checksum: String(checksum),
      'Proposed date': '2027-08-16',
      'Customer name': 'The Occupier',
      'Street name': 'Sandbox',
      Suburb: 'Swan Hill',
      Postcode: '3585',
    });
    await winner.shows('Distributor’s response is due by 28 Jul 2027.');

    const path = `/cases/${caseOn(winner)}`;
    const network = await visit(market, { as: 'Network A', path });
    await network.send('Object');
    await network.send('Withdraw the objection', { Basis: 'The notice is in order' });
    await network.send('Respond as distributor', {
      'Pressure regime': 'Medium',
      'Network charge': 'Residential',
    });
    const metering = await visit(market, { as: 'Metering A', path });
    await metering.send('Respond as metering provider', {
      'Metering charge': 'Standard',
      'Correction factor (optional)': '1.0109',
      'Meter location': 'Front wall',
    });
    await metering.send('Respond as data provider', {
      'Annual consumption, GJ (optional)': '20',
      'Next read date (optional)': '2027-08-16',
    });
    await metering.shows('RETB must act next');

    await winner.reload();
    await winner.send('Confirm');
    await winner.shows('Confirmed the transfer for 2027-08-16');
    await winner.send('Withdraw the request');
    await winner.shows('Cancelled: the notice was withdrawn');
    expect(await winner.findings()).toEqual([]);
  });

  test('the operator previews a retailer’s failure, declares it and follows it to the end', async () => {
    await market.moveClock('2027-07-15T10:00:00+09:30');
    await newMirns(market, 3, { region: 'sa', retailer: 'RETC' });
    const page = await visit(market, { as: 'Operator', path: '/mirns?region=sa', width: 375 });
    await page.follow('Last resort');
    await page.enter({ 'Failed retailer': 'retc', 'Transfer day': '2027-07-14' });
    await page.press('Preview');
    await page.shows('the gas day is 2027-07-15');
    await page.enter({ 'Transfer day': '2027-07-16' });
    await page.press('Preview');
    await page.shows('RETC holds 3 MIRNs, and 0 would stay with it');
    expect(await page.findings()).toEqual([]);
    expect(await market.operator.all('/v1/au/sa/rolr')).toEqual([]);

    await page.send('Declare the event');
    await page.shows('0 of 3');
    await market.moveClock('2027-07-16T07:00:00+09:30');
    await reaches(market, caseOn(page), 'completed');
    await page.follow('RETC in SA');
    await page.shows('3 of 3');
    expect(await market.as('LAST').all('/v1/au/sa/mirns')).toHaveLength(3);
  });
});
