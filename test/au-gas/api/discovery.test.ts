import { sql } from 'drizzle-orm';
import { beforeEach, expect, test } from 'vitest';
import { selectCandidates } from '../../../db/au-gas/discovery/candidates.ts';
import { searchFor } from '../../../rules/au-gas/discovery/addresses.ts';
import { workflowIdOf } from '../../../workflows/core/definitions.ts';
import { AU_REFERENCE, newMirns, postman, sendAseXml, TUESDAY, textOf } from '../../support/australia.ts';
import { discoveryRequest, HIGH_STREET, standingDataRequest } from '../../support/discovery.ts';
import { keepHistory, payloadsIn } from '../../support/histories.ts';
import { faultsOf } from '../../support/http.ts';
import { acknowledgement } from '../rules/service-request/desk.ts';
import { ownMarket } from '../support/store.ts';

let market;
let site;
const describeSite = async (details) =>
  expect((await market.as('NETA').post('/v1/au/sa/register/details', { ...site, details })).status).toBe(201);

beforeEach(async () => {
  market = await ownMarket({ at: TUESDAY, reference: AU_REFERENCE });
  [site] = await newMirns(market, 2, { region: 'sa' });
  await describeSite({ address: HIGH_STREET, meterNumber: 'FIRST' });
});

test('aseXML is acknowledged and then answered, once, in the network operator’s name', async () => {
  const collect = postman(market.as('RETB'));
  const send = () =>
    sendAseXml(market, 'RETB', 'NMID', discoveryRequest(), { market: 'SAGAS', to: 'NETA', ids: ['ASK-1'] });
  await send();
  const [receipt, response, ...others] = await collect();

  expect(receipt.text).toMatch(/status="Accept"/);
  expect(['From', 'NMI', 'MeterSerialNumber', 'Code'].map((name) => textOf(response.text, name))).toEqual([
    'NETA',
    site.mirn,
    'FIRST',
    '0',
  ]);
  expect(response.text).toMatch(/initiatingTransactionID="ASK-1"/);
  expect(response.text).not.toMatch(/RETA/);
  expect(others).toEqual([]);

  await send();
  expect((await collect()).map(({ text }) => /duplicate="Yes"/.test(text))).toEqual([true]);

  await sendAseXml(market, 'RETB', 'NMID', standingDataRequest(site), { market: 'SAGAS', to: 'REMCO' });
  expect((await collect()).map(({ type, text }) => `${type} ${textOf(text, 'From')}`)).toEqual([
    'TACK REMCO',
    'NMID-RESP REMCO',
  ]);
});

test('an acknowledgement of the response goes no further, and a rejection is noted for the operator', async () => {
  const network = postman(market.as('NETA'));
  const about = { from: 'RETB', to: 'NETA', region: 'sa', transactionId: 'NETA-TXN-A1', code: '3680' };

  const file = await market.as('RETB').upload('ack.xml', acknowledgement(about).replace('SORD', 'NMID'));

  expect([file.errors, file.warnings.map(({ code }) => code), await network()]).toEqual([[], ['131'], []]);
});

test('JSON is answered in the request, and a repeated key gives what was first told', async () => {
  const read = {
    ...site,
    previousReadDate: '2027-04-01',
    currentReadDate: '2027-07-01',
    energy: '5000',
    type: 'A',
  };
  const taken = await market.as('NETA').post('/v1/au/sa/register/reads', { reads: [read] });
  expect(taken.body.errors).toEqual([]);
  const body = { ...HIGH_STREET, streetName: 'h IGH', suburb: 'brompton', customerConsent: true };
  const ask = (key) =>
    market.as('RETC').post('/v1/au/sa/discovery/address', body, { 'idempotency-key': key });
  const first = await ask('one');
  await describeSite({ meterNumber: 'SECOND' });

  expect(first).toMatchObject({
    status: 201,
    body: { matches: [{ ...site, meterNumber: 'FIRST', lastReadDate: '2027-07-01' }] },
  });
  expect((await ask('one')).body).toEqual(first.body);
  expect((await ask('two')).body.matches[0].meterNumber).toBe('SECOND');

  const run = market.temporal.workflow.getHandle(
    workflowIdOf(market.store.id, { kind: 'au-discovery', subject: 'RETC' }),
  );
  await run.result();
  const history = await run.fetchHistory();
  expect(payloadsIn(history).join()).not.toMatch(/brompton/i);
  await keepHistory('au-discovery-answered', history);
});

test('only retailers ask, with consent, and only the parties and overseers see that they did', async () => {
  const ask = (code, customerConsent, region = 'sa') =>
    market.as(code).post(`/v1/au/${region}/discovery/mirn`, { ...site, customerConsent });
  expect((await ask('NETB', true)).status).toBe(403);
  expect(
    faultsOf(await sendAseXml(market, 'META', 'NMID', standingDataRequest(site), { market: 'SAGAS' })),
  ).toEqual(['770 null']);
  expect(faultsOf((await ask('RETB', true, 'wa')).body)).toEqual(['3603 mirn']);
  const { body } = await ask('RETB', false);
  expect(faultsOf(body)).toEqual(['771 customerConsent']);

  const seenBy = (code) => market.as(code).all(`/v1/au/sa/discovery/enquiries?messageId=${body.messageId}`);
  for (const code of ['operator', 'NETA', 'RETB'])
    expect(await seenBy(code)).toMatchObject([
      { sender: 'RETB', sought: site, customerConsent: false, matches: [] },
    ]);
  for (const code of ['RETA', 'NETB']) expect(await seenBy(code)).toEqual([]);
});

test('a T282 gets a T283, and word of the rows that found nothing', async () => {
  const [one, two] = await newMirns(market, 2, { region: 'vic' });
  const rows = [
    'NMI,NMI_Checksum,Address',
    `${one.mirn},${one.checksum},`,
    ',,"2 sandbox st, swan hill vic 3585"',
    ',,9 Nowhere Rd Swan Hill 3585',
    ',,Nowhere',
  ];
  const file = await market.operator.upload(
    'VICGAS_MIRNDISCOVERYREQUEST_AEMO_NETA_20270706120000.CSV',
    rows.join('\r\n'),
  );
  const [response] = await market.operator.mail('T283');
  const [findings] = await market.operator.mail('T282-FINDINGS');

  expect(file.errors).toEqual([]);
  expect(response.rows.slice(1).map((row) => row.split(',')[0])).toEqual([one.mirn, two.mirn]);
  expect(response.rows[2]).toMatch(/,"2 Sandbox ST, Swan Hill VIC 3585",false$/);
  expect(findings.rows.slice(1).map((row) => row.split(',', 3).join())).toEqual([
    '4,record not found,3606',
    '5,record not found,3606',
  ]);
});

test.each([{ address: HIGH_STREET }, { addressLine: '52 High St Brompton 5007' }])(
  'the search for %j can use the address index',
  async (sought) => {
    const plan = await market.engine.db.transaction(async (tx) => {
      // So few rows would be quicker to scan.
      await tx.execute(sql`set local enable_seqscan = off`);
      return tx.execute(
        sql`explain ${selectCandidates(tx, { region: 'sa', today: '2027-07-06' }, searchFor(sought)).getSQL()}`,
      );
    });

    expect(JSON.stringify(plan.rows)).toMatch(/au_sites_by_address/);
  },
);
