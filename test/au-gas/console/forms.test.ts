import { beforeEach, expect, test } from 'vitest';
import { AU_REFERENCE, newMirns, reaches, TUESDAY } from '../../support/australia.ts';
import { visit } from '../../support/browser.ts';
import { ownMarket } from '../support/store.ts';

let market;
beforeEach(async () => {
  market = await ownMarket({ at: TUESDAY, reference: AU_REFERENCE });
});

const choose = (page, label, option) => page.getByLabel(label, { exact: true }).last().selectOption(option);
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
