import { and, eq } from 'drizzle-orm';
import { strToU8, zipSync } from 'fflate';
import { beforeEach, expect, test } from 'vitest';
import { messages } from '../../../db/core/inbox/tables.ts';
import { workflowIdOf } from '../../../workflows/core/definitions.ts';
import {
  AU_REFERENCE,
  aseXml,
  changeRequest,
  newMirns,
  postman,
  sendAseXml,
  TUESDAY,
  textOf,
} from '../../support/australia.ts';
import { customerDetails, meterDataFor, readRow, SCHEDULE, siteAccess } from '../../support/exchanges.ts';
import { keepHistory, payloadsIn } from '../../support/histories.ts';
import { faultsOf } from '../../support/http.ts';
import { step } from '../../support/step.ts';
import { ownMarket } from '../support/store.ts';

let market, site, other, post;
const SA = (to, more) => ({ market: 'SAGAS', to, ...more });
const types = (items) => items.map(({ type }) => type);
const statusOf = ({ text }) => /status="(\w+)"/.exec(text)[1];

beforeEach(async () => {
  market = await ownMarket({ at: TUESDAY, reference: AU_REFERENCE });
  [site, other] = await newMirns(market, 2, { region: 'sa' });
  post = Object.fromEntries(['NETA', 'RETA', 'RETB'].map((code) => [code, postman(market.as(code))]));
});

test('customer details are delivered, and the recipient’s answer comes back', async () => {
  await step('they reach the network operator once, and neither the operator nor Temporal', async () => {
    const send = () =>
      sendAseXml(market, 'RETA', 'CUST', customerDetails(site), SA('NETA', { ids: ['CUST-1'] }));
    const file = await send();
    expect(file).toMatchObject({ accepted: 1, errors: [] });
    const [acknowledgement, ...more] = await post.RETA();
    expect([acknowledgement.type, statusOf(acknowledgement), more]).toEqual(['TACK', 'Accept', []]);
    expect(await post.NETA()).toMatchObject([
      { type: 'CUSTOMER-DETAILS', text: expect.stringContaining('The,Occupier') },
    ]);

    await send();
    expect(await post.RETA()).toMatchObject([{ text: expect.stringContaining('duplicate="Yes"') }]);
    expect(await post.NETA()).toEqual([]);

    const path = `/v1/messages/${/receiptID="(\d+)"/.exec(acknowledgement.text)[1]}`;
    expect((await market.as('RETA').read(path)).raw).toContain('Occupier');
    expect(JSON.stringify(await market.operator.read(path))).not.toContain('Occupier');
    expect((await market.as('RETB').get(path)).status).toBe(404);
    expect((await market.operator.get(`/v1/files/${file.id}/content`)).status).toBe(403);

    const workflow = market.temporal.workflow.getHandle(
      workflowIdOf(market.store.id, { kind: 'au-exchange', subject: 'RETA' }),
    );
    await workflow.result();
    const history = await workflow.fetchHistory();
    expect(payloadsIn(history).join()).toContain('RETA');
    expect(payloadsIn(history).join()).not.toMatch(new RegExp(`Occupier|${site.mirn}`));
    await keepHistory('au-exchange-delivered', history);
  });

  await step('the recipient’s acknowledgement is passed on, and not itself acknowledged', async () => {
    const acknowledgement =
      '<Acknowledgements><TransactionAcknowledgement initiatingTransactionID="CUST-1" receiptDate="2027-07-06T12:00:00+10:00" status="Reject"/></Acknowledgements>';
    await market
      .as('NETA')
      .upload(
        'ACK.XML',
        aseXml('NETA', 'CUST', [], SA('RETA')).replace(/<Transactions>.*<\/Transactions>/s, acknowledgement),
      );
    const items = await post.RETA();
    expect(items.map((item) => [item.type, textOf(item.text, 'From'), statusOf(item)])).toEqual([
      ['TACK', 'NETA', 'Reject'],
    ]);
    expect(await post.NETA()).toEqual([]);
  });
});

test('meter data is refused for a stranger to the MIRN, until that retailer is gaining it', async () => {
  const send = () => sendAseXml(market, 'NETA', 'MDMT', meterDataFor([readRow(other)]), SA('RETB'));
  expect(faultsOf(await send())).toEqual(['3603 mirn']);
  expect((await post.NETA()).map(({ text }) => textOf(text, 'Code'))).toEqual(['3603']);
  expect(await post.RETB()).toEqual([]);

  const transfer = await sendAseXml(
    market,
    'RETB',
    'CATS',
    changeRequest(other, '0001', '2027-07-20'),
    SA('REMCO'),
  );
  expect(transfer.errors).toEqual([]);
  expect((await send()).errors).toEqual([]);
  expect(types(await post.RETB())).toContain('METER-DATA');
});

test('missing data sent as JSON goes on as aseXML, and the service requests hear of it once', async () => {
  const body = { to: 'NETA', rows: [{ ...site, lastReadDate: '2027-05-01' }] };
  const send = (code) =>
    market.as(code).post('/v1/au/sa/exchanges/missing-data', body, { 'idempotency-key': 'overdue' });
  const [first, again] = [await send('RETA'), await send('RETA')];
  expect([first.status, again.body.messageId]).toEqual([201, first.body.messageId]);
  expect([(await send('RETB')).status, (await send('NETA')).status]).toEqual([422, 403]);

  const delivered = (await post.NETA()).filter(({ type }) => type === 'MISSING-DATA');
  expect(delivered.map(({ text }) => textOf(text, 'CSVData'))).toEqual([
    `NMI,NMI_Checksum,Last_Read_Date\n${site.mirn},${site.checksum},2027-05-01`,
  ]);
  expect(
    await market.engine.db
      .select()
      .from(messages)
      .where(and(eq(messages.type, 'DataMissing'), eq(messages.subject, site.mirn))),
  ).toMatchObject([
    { kind: 'service-request', body: { requester: 'RETA', provider: 'NETA', lastReadDate: '2027-05-01' } },
  ]);
});

test('the network operator’s access change reaches the retailer and the register', async () => {
  await sendAseXml(market, 'NETA', 'SITE', siteAccess(site), SA('RETA'));
  expect(await post.RETA()).toMatchObject([
    { type: 'SITE-ACCESS', text: expect.stringContaining('<DogCode>Savage<') },
  ]);
  expect(JSON.stringify(await market.as('RETA').read(`/v1/au/sa/mirns/${site.mirn}`))).toContain(
    '"readFrequency":"M"',
  );
});

test('the operator sends Victoria’s retailer churn', async () => {
  const rows = [
    {
      mirn: '5767656543',
      checksum: 7,
      retailerSince: '2027-07-01',
      retailerId: 12,
      retailerName: 'Retailer A',
    },
  ];
  const { status } = await market.operator.post('/v1/au/vic/exchanges/t337', { to: 'NETA', rows });
  expect([status, await post.NETA()]).toMatchObject([
    201,
    [{ type: 'T337', name: expect.stringMatching(/^VICGAS_RETAILERCHURN_AEMO_NETA_/) }],
  ]);
});

test('the API’s description gives each key with its column', async () => {
  const { paths } = await market.operator.read('/openapi.json');
  const body = JSON.stringify(paths['/v1/au/{region}/exchanges/t330'].post.requestBody);
  expect(body).toMatch(/"endDate":\{[^}]*Planned_Outage_Completion_Date/);
});

test('a zipped file for ALL is delivered once, unacknowledged, though its worker is killed as it commits', async () => {
  await market.stopWorker();
  const died = market.workerDiesAfter('passOnExchange');
  const stem = 'SAGAS_METERREADINGSCHEDULE_NETA_ALL_20270706093000';
  const id = await market
    .as('NETA')
    .startUpload(`${stem}.ZIP`, zipSync({ [`${stem}.CSV`]: strToU8(SCHEDULE) }));
  await died;

  await market.startWorker();
  expect(await market.as('NETA').finishedFile(id)).toMatchObject({ type: 'T74', accepted: 3 });
  for (const code of ['RETA', 'RETB'])
    expect(await post[code]()).toMatchObject([{ name: `${stem}.CSV`, text: SCHEDULE }]);
  expect(await post.NETA()).toEqual([]);
});
