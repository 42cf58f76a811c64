import { beforeEach, expect, test } from 'vitest';
import {
  AU_REFERENCE,
  changeRequest,
  newMirns,
  postman,
  reaches,
  sendAseXml,
  TUESDAY,
  textOf,
} from '../../../support/australia.ts';
import { meterDataFor, payload, readRow } from '../../../support/exchanges.ts';
import { keepHistory, payloadsIn } from '../../../support/histories.ts';
import { faultsOf } from '../../../support/http.ts';
import { acknowledgement, FULL_ORDER, NEW_METER, ZONES } from '../../rules/service-request/desk.ts';
import { orderRequest, orderResponse, SAME_METER, waClosure } from '../../rules/service-request/samples.ts';
import { ownMarket } from '../../support/store.ts';

const PRIVATE = /Occupier|5550101|Side gate/;

let market;
beforeEach(async () => {
  market = await ownMarket({ at: TUESDAY, reference: AU_REFERENCE });
});

const send = (sender, route, body) => market.as(sender).post(`/v1/au/wa/service-requests/${route}`, body);
const caseOf = (id, viewer = 'operator') => market.as(viewer).read(`/v1/cases/${id}`);
const requestsAt = ({ mirn }) => market.operator.all(`/v1/cases?subject=${mirn}&kind=service-request`);
const statusOf = async ({ mirn }) => (await market.operator.read(`/v1/au/wa/mirns/${mirn}`)).status;
const historyOf = ({ workflowId }) => market.temporal.workflow.getHandle(workflowId).fetchHistory();
const flows = (mail) => mail.map(({ type }) => type);
const DONE = { responseType: 'Closure', providerReference: 'WR1', completedOn: '2027-07-06', ...ZONES };

async function requestFor(site, job) {
  const find = async () => (await requestsAt(site)).find(({ facts }) => facts.job === job);
  await expect.poll(find).toBeDefined();
  return find();
}

test('an order runs from New to Closure by aseXML, and only its parties see the customer', async () => {
  const [site] = await newMirns(market, 1);
  const [retailer, network] = ['RETA', 'NETA'].map((code) => postman(market.as(code)));
  const order = () =>
    sendAseXml(market, 'RETA', 'SORD', orderRequest(site, 'MRM', 'A1'), { to: 'NETA', ids: ['T-1'] });
  const answer = (from, closure) =>
    sendAseXml(market, from, 'SORD', orderResponse(site, 'MRM', 'A1', closure), { to: 'RETA' });
  const closure = waClosure('10-23', SAME_METER);

  const files = [
    await order(),
    await order(),
    await answer('NETB', closure),
    await answer('NETA'),
    await answer('NETA', closure),
  ];

  expect(files.map(faultsOf)).toEqual([[], [], ['3602 number'], [], []]);
  const [toRetailer, toNetwork] = [await retailer(), await network()];
  expect(flows(toRetailer)).toEqual(['TACK', 'TACK', 'SO-RESP', 'SO-RESP', 'DSD']);
  expect(toRetailer[1].text).toContain('duplicate="Yes"');
  expect(flows(toNetwork)).toEqual(['SO-REQ', 'TACK', 'TACK', 'DSD']);
  expect(toNetwork[0].text).toMatch(/<From>RETA<.*transactionID="T-1".*<FamilyName>Occupier</s);
  expect(await market.as('RETA').read(`/v1/au/wa/mirns/${site.mirn}`)).toMatchObject({
    status: 'Decommissioned',
    details: { meterStatus: 'No Reg' },
  });

  const found = await caseOf((await requestFor(site, 'MRM')).id);
  expect([found.stage, found.deadlines.map(({ status }) => status)]).toEqual(['completed', ['met', 'met']]);
  const { items: deliveries } = await market.operator.read(`/v1/cases/${found.id}/deliveries`);
  const first = Number(found.timeline[0].messageId);
  const paths = [
    ...['/v1/cases', `/v1/cases/${found.id}`, `/v1/messages/${first}`, `/v1/messages/${first + 1}`],
    ...files.flatMap(({ id }) => [`/v1/files/${id}`, `/v1/files/${id}/content`]),
    ...deliveries.map(({ id }) => `/v1/cases/${found.id}/deliveries/${id}`),
  ];
  async function revealing(code) {
    const replies = await Promise.all(paths.map((path) => market.as(code).get(path)));
    return paths.filter((_, index) => PRIVATE.test(JSON.stringify(replies[index].body)));
  }
  for (const party of ['RETA', 'NETA']) expect(await revealing(party)).toContain(`/v1/messages/${first}`);
  for (const outsider of ['operator', 'RETB', 'NETB'])
    expect(await revealing(outsider), outsider).toEqual([]);
  const payloads = payloadsIn(await historyOf(found)).join();
  expect(payloads).toContain(site.mirn);
  expect(payloads).not.toMatch(PRIVATE);
});

test('a WA move-in raises its reconnection, and cancelling the transfer raises the disconnection', async () => {
  const [site] = await newMirns(market, 1, { status: 'Decommissioned' });
  const incoming = postman(market.as('RETB'));
  await sendAseXml(market, 'RETB', 'CATS', changeRequest(site, '0002', '2027-07-08'));
  const number = textOf((await incoming())[1].text, 'RequestID');
  const close = async (job, code2) => {
    const { id } = await requestFor(site, job);
    const closure = { ...site, ...DONE, job, number, code1: '10', code2, currentIndex: '90' };
    expect((await send('NETA', 'order-responses', closure)).body).toMatchObject({ caseId: id, warnings: [] });
    return id;
  };

  const reconnection = await close('RML', '22');
  expect(await statusOf(site)).toBe('Commissioned');
  const withdrawn = await market.as('RETB').post('/v1/au/wa/transfers/withdrawals', { requestId: number });
  expect(withdrawn.status).toBe(201);
  const disconnection = await close('AML', '23');
  expect(await statusOf(site)).toBe('Decommissioned');

  const { timeline } = await caseOf(`TR-${number}`, 'RETB');
  expect(timeline.map(({ summary }) => summary).filter((each) => each.includes('connection'))).toEqual([
    `Reconnection ordered from NETA as ${reconnection}`,
    `Reconnection ${reconnection}: completed`,
    `Disconnection ordered from NETA as ${disconnection}`,
    `Disconnection ${disconnection}: completed`,
  ]);
  expect(flows(await incoming()).filter((flow) => flow === 'SO-RESP')).toHaveLength(2);
  // Neither retailer learns who the other is.
  expect((await market.as('RETA').get(`/v1/cases/${reconnection}`)).status).toBe(404);
  expect(JSON.stringify(await market.as('RETB').read(`/v1/cases/${reconnection}/deliveries`))).not.toContain(
    'RETA',
  );

  const read = await requestFor(site, 'SRT');
  const refusal = acknowledgement({
    from: 'NETA',
    to: 'WAGMO',
    transactionId: read.id.slice('SR-'.length),
    code: '3603',
  });
  await market.as('NETA').upload('refusal.xml', refusal);
  await reaches(market, read.id, 'rejected');
});

test('an order by address is found by its number, which is used once across all sites', async () => {
  const [site] = await newMirns(market, 1);
  const order = {
    ...FULL_ORDER,
    state: 'WA',
    job: 'SCR',
    number: 'B1',
    preferredDate: '2027-07-06',
    to: 'NETA',
  };
  const closure = {
    ...DONE,
    ...NEW_METER,
    mirn: '5600002200',
    checksum: 6,
    job: 'SCR',
    number: 'B1',
    to: 'RETA',
  };

  const { caseId } = (await send('RETA', 'orders', order)).body;

  expect(faultsOf((await send('RETA', 'orders', { ...order, ...site, job: 'AML' })).body)).toEqual([
    '3644 number',
  ]);
  expect(
    faultsOf((await send('NETB', 'rejections', { caseId, code: '3608', explanation: 'No' })).body),
  ).toEqual(['3602 caseId']);
  expect((await send('META', 'order-responses', closure)).status).toBe(403);
  expect((await send('NETA', 'order-responses', { ...closure, code1: '10', code2: '78' })).body.caseId).toBe(
    caseId,
  );
  expect(await caseOf(caseId)).toMatchObject({ subject: 'RETA-B1', stage: 'completed' });
});

test('uploaded meter data completes a special read, and the register answers a notice of missing data', async () => {
  const [site] = await newMirns(market, 1);
  const retailer = postman(market.as('RETA'));
  const rowOf = (from, to) => readRow(site).replace('2011-04-12', from).replace('2011-06-11', to);
  const registered = rowOf('2027-05-01', '2027-07-01');
  await sendAseXml(market, 'NETA', 'MDMT', meterDataFor([registered]));
  const request = { ...site, reason: 'Check Read', number: 'R1', preferredDate: '2027-07-06' };
  const { caseId } = (await send('RETA', 'special-reads', request)).body;
  await retailer();

  const rows = [`${site.mirn},${site.checksum},2027-05-01`];
  const notice = `<MeterDataMissingNotification version="r9">${payload('CSVMissingMeterData', 'NMI,NMI_Checksum,Last_Read_Date', rows)}</MeterDataMissingNotification>`;
  await sendAseXml(market, 'RETA', 'MDMT', notice, { to: 'NETA' });

  await reaches(market, (await requestFor(site, 'Missing Data')).id, 'completed');
  const mail = await retailer();
  expect(flows(mail)).toEqual(['TACK', 'METER-DATA']);
  expect(textOf(mail[1].text, 'CSVConsumptionData').split('\n').slice(1)).toEqual([registered]);
  expect((await caseOf(caseId)).stage).toBe('sent');

  await sendAseXml(market, 'NETA', 'MDMT', meterDataFor([rowOf('2027-07-01', '2027-07-06')]), { to: 'RETA' });
  await reaches(market, caseId, 'completed');
  expect(flows(await retailer())).toEqual(['METER-DATA']);
});

test('timers record the missed work and report, through a refused cancellation to a late closure', async () => {
  const [site] = await newMirns(market, 1);
  const order = { ...site, job: 'DSD', number: 'C1', preferredDate: '2027-07-06' };
  const { caseId } = (await send('RETA', 'orders', order)).body;
  const duties = async () =>
    (await caseOf(caseId)).deadlines.map(({ status, suspended }) => (suspended ? 'suspended' : status));
  const cancellation = (await send('RETA', 'orders', { ...order, actionType: 'Cancel' })).body;
  const refusal = acknowledgement({
    from: 'NETA',
    to: 'RETA',
    transactionId: cancellation.messageId,
    code: '3675',
  });
  await market.as('NETA').upload('cannot-cancel.xml', refusal);
  expect((await caseOf(caseId)).timeline.at(-1).summary).toBe('Cancellation refused');

  await market.moveClock('2027-07-08T17:00:00+08:00');
  await expect.poll(duties).toEqual(['suspended', 'running']);
  await market.moveClock('2027-07-12T17:00:00+08:00');
  await expect.poll(duties).toEqual(['breached', 'breached']);
  await send('NETA', 'order-responses', {
    ...order,
    ...DONE,
    completedOn: '2027-07-08',
    code1: '21',
    code2: '78',
  });

  expect(await duties()).toEqual(['met', 'breached']);
  const found = await caseOf(caseId);
  await market.temporal.workflow.getHandle(found.workflowId).result();
  await keepHistory('service-request-au-reported-late', await historyOf(found));
});
