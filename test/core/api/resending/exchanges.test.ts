import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BODIES } from '../../../au-gas/rules/enwave-transfer/support.ts';
import { samplesAt } from '../../../nz-gas/rules/service-request/samples.ts';
import {
  AU_REFERENCE,
  aseXml,
  changeRequest,
  meterData,
  newMirns,
  postman,
  sendAseXml,
  TUESDAY,
} from '../../../support/australia.ts';
import { faultsOf } from '../../../support/http.ts';
import { openMarket } from '../../../support/market.ts';

let market;
beforeAll(async () => {
  market = await openMarket({ at: TUESDAY, reference: AU_REFERENCE });
});
afterAll(() => market.close());

const casesAt = (subject) => market.operator.all(`/v1/cases?subject=${subject}`);

test('a corrected closure reaches the trader and the timeline, and so does a return to the first', async () => {
  const [{ icp }] = await market.newIcps(1);
  const { SVREQST, SVUPDATE } = samplesAt(icp);
  const closure = (reading, time = '09:00:00') =>
    SVUPDATE.replace(',1300,', `,${reading},`).replace('01/03/2027,09:00:00', `06/07/2027,${time}`);
  await market.as('RETA').upload('request.txt', SVREQST);
  const sent = [closure('91234'), closure('01234'), closure('91234'), closure('01235', '09:30:00')];
  for (const content of sent)
    expect(await market.as('META').upload('closure.txt', content)).toMatchObject({
      errors: [],
      warnings: [],
    });
  const renamed = await market.as('META').upload('renamed.txt', sent[3]);

  expect(renamed.warnings.map(({ code }) => code)).toEqual(['701']);
  const readings = (await market.as('RETA').mail('SVUPDATE')).map(({ rows }) =>
    Number(rows[1].split(',')[11]),
  );
  expect(readings).toEqual([91234, 1234, 91234, 1235]);
  const [{ timeline }] = await casesAt(icp);
  const updates = timeline.filter(({ type }) => type === 'SVUPDATE');
  expect(updates.map(({ summary }) => summary.startsWith('Corrected'))).toEqual([false, true, true, true]);
});

test('a GIEP file is delivered again after another has replaced it, and not after an unrelated one', async () => {
  const send = (type, id, content) =>
    market.as('RETB').upload(`RETB_G_RETC_${type}_202707_20270706_${id}.TXT`, content);
  const first = await send('PRICES', 1, 'first');
  await send('NOTES', 2, 'unrelated');
  expect((await send('PRICES', 1, 'first')).id).toBe(first.id);
  await send('PRICES', 3, 'second');
  await send('PRICES', 1, 'first');
  const delivered = (await market.as('RETC').mail('GIEP')).map(({ rows }) => rows[0]);
  expect(delivered).toEqual(['first', 'unrelated', 'second', 'first']);
});

test('a transaction id used again for another MIRN gets the first acknowledgement, and is rejected', async () => {
  const [site, other] = await newMirns(market, 2);
  const request = (at) =>
    sendAseXml(market, 'RETC', 'CATS', changeRequest(at, '0001', '2027-07-13'), { ids: ['T-1'] });
  const collect = postman(market.as('RETC'));
  await request(site);
  await collect();

  const reused = await request(other);
  expect([reused.accepted, reused.rejected, faultsOf(reused)]).toEqual([0, 1, ['132 transactionID']]);
  expect(await casesAt(other.mirn)).toEqual([]);
  expect(await collect()).toMatchObject([
    { type: 'TACK', text: expect.stringMatching(/(?=.*status="Accept")(?=.*duplicate="Yes")/s) },
    { type: 'REPEAT', text: expect.stringMatching(/Transaction: T-1\r\nOutcome: .* used for other content/) },
  ]);

  // The same request, laid out and dated afresh, is a true duplicate.
  const body = changeRequest(site, '0001', '2027-07-13').replace('version="r4"', 'version="r9"');
  const text = aseXml('RETC', 'CATS', body, { ids: ['T-1'] }).replaceAll('12:00:00', '12:30:00');
  const duplicate = await market.as('RETC').upload('duplicate.xml', text);
  expect(duplicate).toMatchObject({ accepted: 1, errors: [], warnings: [{ code: '130' }] });
  expect((await market.as('RETC').upload('duplicate.xml', text)).id).toBe(duplicate.id);
  expect((await collect()).map(({ type }) => type)).toEqual(['TACK']);
});

test('a corrected read under the id of the first is rejected, not counted as taken', async () => {
  const [site] = await newMirns(market, 1);
  const read = (energy) =>
    sendAseXml(market, 'NETA', 'MDMT', meterData([site, '2027-06-01', '2027-07-01', energy, 'A']), {
      ids: ['R-1'],
    });
  expect(await read(900)).toMatchObject({ accepted: 1 });
  expect(await read(900)).toMatchObject({ accepted: 1, rejected: 0 });
  expect(await read(950)).toMatchObject({ accepted: 0, rejected: 1 });
});

test('a GIEP file that its check refused is delivered when it is sent unchecked', async () => {
  const name = 'RETA_G_NETA_ICPMMAB_202707_20270706_1.TXT';
  async function send(check) {
    const path = `/v1/nz/giep/outbox?name=${name}&check=${check}`;
    const { body } = await market.as('RETA').post(path, Buffer.from('HDR,ICPMMAB,broken'));
    return [body.repeated, (await market.as('RETA').finishedFile(body.id)).accepted];
  }
  expect([await send(true), await send(true), await send(false), await send(false)]).toEqual([
    [false, 0],
    [true, 0],
    [false, 1],
    [true, 1],
  ]);
});

test('an Enwave party can go back to its first advice of delay', async () => {
  const [site] = await newMirns(market, 1, { region: 'vic' });
  await market
    .as('RETB')
    .post('/v1/au/vic/enwave-transfers/notices', { ...site, ...BODIES.NRCTN, proposedDate: '2027-07-27' });
  const days = ['2027-07-20', '2027-07-23', '2027-07-20', '2027-07-20'];
  for (const day of days) {
    const content = `MIRN,MIRN Checksum,Reason,Expected Date\n${site.mirn},${site.checksum},Flooding,${day}`;
    expect((await market.as('NETA').upload('CTDLY RETB NETA 060727 001.csv', content)).errors).toEqual([]);
  }
  const [{ timeline }] = await market.operator.all(`/v1/cases?subject=${site.mirn}&kind=enwave-transfer`);
  const advised = timeline
    .filter(({ type }) => type === 'CTDLY')
    .map(({ summary }) => summary.match(/[\d-]{10}/)[0]);
  expect(advised).toEqual(days.slice(0, 3));
});

test('an Australian file is delivered again after a later one of its series', async () => {
  const name = (time) => `SAGAS_HEATINGVALUEDATA_NETA_RETA_20270706${time}.CSV`;
  const content = readFileSync(
    new URL(`../../../../fixtures/au-gas/samples/NETA/${name('093000')}`, import.meta.url),
  );
  const ids = [];
  for (const time of ['093000', '093000', '093001', '093000']) {
    const { id, errors } = await market.as('NETA').upload(name(time), content);
    expect(errors).toEqual([]);
    ids.push(id);
  }
  expect([ids[1] === ids[0], new Set(ids).size]).toEqual([true, 3]);
});
