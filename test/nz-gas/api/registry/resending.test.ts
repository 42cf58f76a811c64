import { afterEach, beforeEach, expect, test } from 'vitest';
import { makeIcp } from '../../../../rules/nz-gas/registry/checksum.ts';
import { faultsOf } from '../../../support/http.ts';
import { REFERENCE } from '../../../support/market.ts';
import { gntRow, newSite, switchFile } from '../../../support/switching.ts';
import { openMarket } from '../../support/store.ts';

let market;
beforeEach(async () => {
  market = await openMarket();
});
afterEach(() => market.close());

const post = async (sender, name, content) =>
  (await market.as(sender).post(`/v1/files?name=${name}`, Buffer.from(content))).body;
const lastAcknowledgement = async (sender) => (await market.as(sender).mail('RSACK')).at(-1).rows.slice(1);
const resultOf = (row) => row.split(',')[8];
const retailerFile = (...rows) =>
  [`HDR,RQRETMAINT,RETA,GREG,01/03/2027,09:00:00,${rows.length},`, ...rows].join('\r\n');
const status = ({ icp }, code, connection) => `DET,${icp},,,,,,,20/02/2027,,${code},${connection}`;

async function withdraw(site, by = 'RETC') {
  await site.send(by, 'gnw');
  await site.send('RETA', 'gaw');
}

test('a refused row is decided afresh once its ICP is free, and the accepted row is not applied twice', async () => {
  const [free, taken] = [await newSite(market), await newSite(market)];
  await taken.send('RETC', 'gnt');
  const content = switchFile('GNT', 'RETB', [gntRow(free.icp), gntRow(taken.icp)]);
  const first = await market.as('RETB').upload('gnt.csv', content);
  expect(faultsOf(first)).toEqual(['303 icp']);
  const [acknowledged] = await lastAcknowledgement('RETB');

  // What happens at the accepted row's ICP does not bear on the refusal.
  await withdraw(free, 'RETB');
  expect(await post('RETB', 'gnt.csv', content)).toEqual({ id: first.id, repeated: true });

  await withdraw(taken);
  const copies = await Promise.all([1, 2, 3].map(() => post('RETB', 'gnt.csv', content)));
  expect(copies.filter(({ repeated }) => !repeated)).toHaveLength(1);
  expect(new Set(copies.map(({ id }) => id)).size).toBe(1);
  expect(await market.as('RETB').finishedFile(copies[0].id)).toMatchObject({
    ...{ total: 2, accepted: 2, rejected: 0 },
    warnings: [{ code: '130', line: 2 }],
  });
  expect((await free.cases()).map(({ stage }) => stage)).toEqual(['withdrawn']);
  expect(await taken.latest()).toMatchObject({ stage: 'requested', parties: { newRetailer: 'RETB' } });
  const rows = await lastAcknowledgement('RETB');
  expect([rows[0], resultOf(rows[1])]).toEqual([acknowledged, '000']);
  expect(await post('RETB', 'gnt.csv', content)).toEqual({ id: copies[0].id, repeated: true });
});

test('a switch file that comes again days later applies nothing twice, and its sender is told', async () => {
  const site = await newSite(market);
  const content = switchFile('GNT', 'RETC', [gntRow(site.icp), gntRow(site.icp, 'twice by mistake')]);
  const { id } = await market.as('RETC').upload('gnt.csv', content);
  await withdraw(site);
  expect(await post('RETC', 'gnt.csv', content)).toEqual({ id, repeated: true });
  expect(await market.as('RETC').mail('REPEAT')).toEqual([]);

  await market.moveClock('2027-03-04T09:00:00+13:00');
  expect(await post('RETC', 'gnt.csv', content)).toEqual({ id, repeated: true });
  expect(await site.cases()).toHaveLength(1);
  const [{ rows }] = await market.as('RETC').mail('REPEAT');
  expect(rows.slice(1, 3)).toEqual(['File: gnt.csv', expect.stringMatching(/^Outcome: Not applied again/)]);
});

test('a file refused whole is taken once its sender has the role', async () => {
  const site = await newSite(market);
  const content = switchFile('GNT', 'META', [gntRow(site.icp)]);
  const refused = await market.as('META').upload('gnt.csv', content);
  expect(faultsOf(refused)).toEqual(['111 null']);
  expect(await post('META', 'gnt.csv', content)).toEqual({ id: refused.id, repeated: true });

  const meta = REFERENCE.participants.find(({ code }) => code === 'META');
  await market.operator.call('PATCH', '/v1/market', {
    participants: [{ ...meta, roles: ['meterOwner', 'retailer'] }],
  });
  expect(await market.as('META').upload('gnt.csv', content)).toMatchObject({ accepted: 1, errors: [] });
});

test('a file refused for an ICP that did not exist is taken once it does', async () => {
  const content = switchFile('GNT', 'RETB', [gntRow(makeIcp(1, 'SB'))]);
  expect(faultsOf(await market.as('RETB').upload('gnt.csv', content))).toEqual(['202 icp']);
  await market.newIcps(1);
  expect(await market.as('RETB').upload('gnt.csv', content)).toMatchObject({ accepted: 1, errors: [] });
});

test('maintenance can go back to an earlier file, which changes only the ICPs that had moved on', async () => {
  const [revised, untouched] = await market.newIcps(2);
  const reta = market.as('RETA');
  const vacant = retailerFile(status(revised, 'ACTV', 'GAS'), status(untouched, 'ACTV', 'GAS'));
  const eventsAt = async ({ icp }) => (await reta.read(`/v1/nz/icps/${icp}/events`)).items;
  expect(await reta.upload('status.csv', vacant)).toMatchObject({ accepted: 2, errors: [] });
  const acknowledged = (await lastAcknowledgement('RETA')).at(-1);
  const before = await eventsAt(untouched);

  expect((await reta.upload('status.csv', retailerFile(status(revised, 'INACT', 'GNM')))).errors).toEqual([]);
  expect(await reta.upload('status.csv', vacant)).toMatchObject({ accepted: 2, errors: [] });
  expect((await reta.read(`/v1/nz/icps/${revised.icp}`)).status).toBe('ACTV');
  expect(await eventsAt(untouched)).toEqual(before);
  expect((await lastAcknowledgement('RETA')).at(-1)).toBe(acknowledged);
  expect((await post('RETA', 'status.csv', vacant)).repeated).toBe(true);
});

test('a row that repeats one still waiting for its verdict gets that verdict', async () => {
  const [revised] = await market.newIcps(1);
  const file = retailerFile(
    status(revised, 'ACTV', 'GAS'),
    status({ icp: makeIcp(99, 'SB') }, 'ACTV', 'GAS'),
  );
  await market.stopWorker();
  await post('RETA', 'status.csv', file);
  await post('RETA', 'status.csv', retailerFile(status(revised, 'INACT', 'GNM')));
  const { id, repeated } = await post('RETA', 'status.csv', file);
  expect([repeated, (await market.as('RETA').read(`/v1/files/${id}`)).accepted]).toEqual([false, 0]);

  await market.startWorker();
  const finished = await market.as('RETA').finishedFile(id);
  expect([finished.accepted, faultsOf(finished)]).toEqual([1, ['202 icp']]);
  expect((await market.operator.read(`/v1/nz/icps/${revised.icp}`)).status).toBe('ACTV');
});

test('a request for a report is answered again once the register has changed', async () => {
  const site = await newSite(market);
  const request = 'HDR,RQICPLIST,RETA,GREG,01/03/2027,09:00:00,2\r\nDET,From,01/02/2027\r\nDET,To,28/02/2027';
  const { id, errors } = await market.as('RETA').upload('list.csv', request);
  expect([errors, await post('RETA', 'list.csv', request)]).toEqual([[], { id, repeated: true }]);
  await site.send('RETB', 'gnt');
  await market.as('RETA').upload('list.csv', request);
  await expect.poll(async () => (await market.as('RETA').mail('RSICPLIST')).length).toBe(2);
});

test('a row whose event the operator has reversed is entered again', async () => {
  const [site] = await market.newIcps(1);
  const path = `/v1/nz/icps/${site.icp}`;
  const send = () => market.as('RETA').upload('status.csv', retailerFile(status(site, 'ACTV', 'GAS')));
  await send();
  const { number } = (await market.operator.read(`${path}/events`)).items.at(-1);
  await market.operator.post(`${path}/events/${number}/reversal`, {});
  expect((await market.operator.read(path)).status).toBe('ACTC');
  await send();
  expect((await market.operator.read(path)).status).toBe('ACTV');
});
