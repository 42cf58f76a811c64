import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { EIEP6_EXAMPLES } from '../../../../schemas/nz-gas/service-request/examples.ts';
import { keepHistory, payloadsIn } from '../../../support/histories.ts';
import { faultsOf } from '../../../support/http.ts';
import { listenToLog, REFERENCE } from '../../../support/market.ts';
import { SENDERS, samplesAt } from '../../rules/service-request/samples.ts';
import { ownMarket } from '../../support/store.ts';

// A log has base64 in it, where three letters can turn up by chance.
const PRIVATE = /Occupier|5550101|\bMDV\b|Test Street/;
const level = { response: { hours: 1 }, completion: { businessDays: 2 } };
const serviceLevels = ['NETA', 'META'].map((provider) => ({ provider, ...level }));

let market;
let log;
beforeEach(async () => {
  log = listenToLog();
  onTestFinished(log.stop);
  market = await ownMarket({ reference: { ...REFERENCE, serviceLevels } });
});

const newIcp = async () => (await market.newIcps(1))[0].icp;
const caseAt = async (subject) => (await market.operator.all(`/v1/cases?subject=${subject}`))[0];
const dutiesAt = async (subject) =>
  Object.fromEntries((await caseAt(subject)).deadlines.map(({ type, status }) => [type, status]));
const historyOf = ({ workflowId }) => market.temporal.workflow.getHandle(workflowId).fetchHistory();

function send(type, fields, { sender = SENDERS[type], key } = {}) {
  const path = `/v1/nz/service-requests/${type.toLowerCase()}`;
  return market
    .as(sender)
    .post(path, { ...EIEP6_EXAMPLES[type], ...fields }, key && { 'idempotency-key': key });
}

test.each([
  ['SVFAULT', 'RESFLT', 'F1', 'SVF'],
  ['SVREQST', 'SVUPDATE', 'J1', 'SVR'],
])('%s and %s go as files, which only their parties can read', async (asks, answers, number, action) => {
  const icp = await newIcp();
  const samples = samplesAt(icp);
  const [trader, provider] = [market.as('RETA'), market.as(SENDERS[answers])];
  const spoilt = await trader.upload('spoilt.txt', samples[asks].replace(',Y,MDV', ',MDV The Occupier,'));
  const request = await trader.upload('request.txt', samples[asks]);
  expect((await trader.upload('request.txt', samples[asks])).id).toBe(request.id);
  const again = await trader.upload('again.txt', samples[asks]);
  const closure = await provider.upload('closure.txt', samples[answers]);
  const files = [spoilt, request, again, closure];
  expect(files.map(faultsOf)).toEqual([['102 disconnectionRestriction'], [], ['710 number'], []]);

  const name = expect.stringMatching(`^RETA_G_${SENDERS[answers]}_${asks}_202703_20270301_\\d+\\.TXT$`);
  expect(await provider.mail(asks)).toMatchObject([{ name, rows: samples[asks].trimEnd().split('\r\n') }]);
  expect(await trader.mail(answers)).toMatchObject([{ rows: samples[answers].trimEnd().split('\r\n') }]);
  const acknowledged = (await trader.mail('RSACK'))
    .slice(-3)
    .map(({ rows }) => rows[1].split(',').slice(5, 9).join());
  expect(acknowledged).toEqual(
    ['102', '000', '710'].map((result) => `${number},01/03/2027,${action},${result}`),
  );
  const found = await caseAt(icp);
  expect([found.stage, await dutiesAt(icp)]).toEqual(['completed', { response: 'met', completion: 'met' }]);

  const first = Number(found.timeline[0].messageId);
  const { items: deliveries } = await market.operator.read(`/v1/cases/${found.id}/deliveries`);
  const paths = [
    ...['/v1/cases', '/v1/cases.csv', '/v1/overview', '/v1/files', '/v1/mailbox', `/v1/cases/${found.id}`],
    ...[-1, 0, 1, 2].map((offset) => `/v1/messages/${first + offset}`),
    ...files.flatMap(({ id }) => [`/v1/files/${id}`, `/v1/files/${id}/content`]),
    ...deliveries.map(({ id }) => `/v1/cases/${found.id}/deliveries/${id}`),
  ];
  async function revealing(code) {
    const replies = await Promise.all(paths.map((path) => market.as(code).get(path)));
    return paths.filter((_, index) => PRIVATE.test(JSON.stringify(replies[index].body)));
  }
  expect(await revealing(SENDERS[answers])).toEqual(
    expect.arrayContaining([
      `/v1/messages/${first}`,
      `/v1/cases/${found.id}/deliveries/${deliveries.find(({ type }) => type === asks).id}`,
    ]),
  );
  expect(await revealing('RETA')).toContain(`/v1/files/${request.id}/content`);
  for (const outsider of ['operator', 'GICX', 'RETB'])
    expect(await revealing(outsider), outsider).toEqual([]);

  for (const [text, expected] of [
    [payloadsIn(await historyOf(found)).join(), icp],
    [log.lines.join(), '/v1/files'],
  ]) {
    expect(text).toContain(expected);
    expect(text).not.toMatch(PRIVATE);
  }
});

test('a job with no ICP goes as JSON, and takes no word from a stranger', async () => {
  const job = { icp: null, number: 'J/2 B' };
  const raised = await send('SVREQST', job, { key: 'once' });
  expect([raised.status, (await send('SVREQST', job, { key: 'once' })).body]).toEqual([201, raised.body]);
  expect(faultsOf((await send('SVUPDATE', job, { sender: 'NETA' })).body)).toEqual(['711 number']);
  expect((await send('SVUPDATE', job, { sender: 'RETB' })).status).toBe(403);
  expect(
    (await market.as('RETA').post('/v1/nz/service-requests/svreqst?dryRun=true', {})).body.errors,
  ).toMatchObject([{ field: 'dryRun' }]);

  // The ICP that the crew found does not move the request.
  const closure = { ...job, icp: await newIcp(), status: 'CM', closureCode: 'NAC' };
  expect((await send('SVUPDATE', closure)).body).toMatchObject({ caseId: raised.body.caseId, warnings: [] });
  expect((await send('SVUPDATE', closure)).body.warnings).toMatchObject([{ code: '701' }]);
  expect(await market.as('RETA').read(`/v1/cases/${raised.body.caseId}`)).toMatchObject({
    subject: 'RETA-J/2 B',
    stage: 'noAccess',
    timeline: [{ actor: 'RETA' }, { actor: 'META', summary: 'No access (CM NAC)' }],
  });
});

test('timers record each missed duty, through a refused cancellation to one that is granted', async () => {
  const job = { icp: await newIcp(), number: 'J3' };
  const lapse = async (now, duty) => {
    await market.moveClock(`2027-03-${now}+13:00`);
    await expect.poll(async () => (await dutiesAt(job.icp))[duty]).toBe('breached');
  };
  const take = async (type, fields) => expect((await send(type, { ...job, ...fields })).status).toBe(201);
  const why = { jobType: 'CCL', additionalInformation: 'As discussed', statusDate: '2027-03-02' };

  await take('SVREQST', { startDate: '2027-03-01', startTime: '12:00:00' });
  await take('SVUPDATE', { status: 'AC' });
  await lapse('01T11:59:59', 'start');
  await take('SVUPDATE', { status: 'OS', statusTime: '12:00:00' });
  await take('SVREQST', { jobType: 'CCL' });
  await lapse('02T09:00:00', 'cancellation');
  await take('SVUPDATE', { status: 'RJ', ...why });
  await lapse('04T09:00:00', 'completion');
  await take('SVREQST', { jobType: 'CCL' });
  await take('SVUPDATE', { status: 'CN', ...why });

  const found = await caseAt(job.icp);
  expect(found).toMatchObject({ stage: 'cancelled', open: false });
  await market.temporal.workflow.getHandle(found.workflowId).result();
  await keepHistory('service-request-nz-late-and-cancelled', await historyOf(found));
});

test('a worker killed after committing a fault neither loses it nor passes it on twice', async () => {
  const icp = await newIcp();
  await market.stopWorker();
  const died = market.workerDiesAfter('applyRequestMessage');
  const file = await market
    .as('RETA')
    .startUpload('killed.txt', samplesAt(icp).SVFAULT.replace(',F1,', ',F4,'));
  await died;
  await market.startWorker();

  expect(await market.as('RETA').finishedFile(file)).toMatchObject({ accepted: 1 });
  expect((await market.as('NETA').mail('SVFAULT')).filter(({ rows }) => rows[0].includes(icp))).toHaveLength(
    1,
  );
  await market.moveClock('2027-03-01T11:00:00+13:00');
  await expect.poll(() => dutiesAt(icp)).toEqual({ response: 'breached', completion: 'running' });
});
