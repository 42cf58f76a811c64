import { afterEach, expect, test } from 'vitest';
import { workflowIdOf } from '../../../workflows/core/definitions.ts';
import {
  AU_REFERENCE,
  aseXml,
  meterData,
  newMirns,
  postman,
  reaches,
  TUESDAY,
  textOf,
} from '../../support/australia.ts';
import { keepHistory, payloadsIn } from '../../support/histories.ts';
import { openMarket } from '../support/store.ts';

let market;
afterEach(() => market.close());

const post = async (from, path, body) => (await market.as(from).post(`/v1/au/wa/${path}`, body)).body;

test('a worker killed among the reads of one message leaves each read taken, and the transfer made, once', async () => {
  market = await openMarket({ at: TUESDAY, reference: AU_REFERENCE });
  // More than one batch, with a move-in at each end.
  const sites = await newMirns(market, 260);
  const moving = [sites[0], sites.at(-1)];
  const requests = [];
  for (const site of moving)
    requests.push(
      await post('RETB', 'transfers/requests', { ...site, changeReason: '0002', proposedDate: '2027-07-06' }),
    );
  await expect.poll(() => market.as('NETA').mail('SREAD-REQ')).toHaveLength(2);
  await market.stopWorker();
  const collect = postman(market.as('NETA'));
  await collect();

  const reads = meterData(...sites.map((site) => [site, '2027-04-06', '2027-07-06', 5000, 'A']));
  const file = await market.as('NETA').startUpload('READS.XML', aseXml('NETA', 'MDMT', reads));
  await market.workerDiesAfter('loadReads');
  const holders = () =>
    Promise.all(
      moving.map(async ({ mirn }) => (await market.operator.read(`/v1/au/wa/mirns/${mirn}`)).retailer),
    );
  expect(await holders()).toEqual(['RETB', 'RETA']);

  await market.startWorker();
  await market.as('NETA').finishedFile(file);
  const mail = await collect();
  expect(mail.map(({ type }) => type)).toEqual([
    'TFR-CONF-NOTF',
    'DSD',
    'TFR-CONF-NOTF',
    'DSD',
    'TACK',
    'BSCMR-RESP',
  ]);
  expect([textOf(mail.at(-1).text, 'AcceptedCount'), await holders()]).toEqual(['260', ['RETB', 'RETB']]);
  for (const { caseId } of requests)
    await market.temporal.workflow.getHandle((await reaches(market, caseId, 'COM')).workflowId).result();
}, 120_000);

// Between them these runs take every wait of the three workflows. Their histories feed the replay test.
test('a transfer and a disconnection end on one read, and their histories name no customer', async () => {
  market = await openMarket({ at: TUESDAY, reference: AU_REFERENCE });
  const [site] = await newMirns(market, 1);
  const workflowOf = (kind, subject = site.mirn) =>
    market.temporal.workflow.getHandle(workflowIdOf(market.store.id, { kind, subject }));

  const transfer = await post('RETB', 'transfers/requests', {
    ...site,
    changeReason: '0001',
    proposedDate: '2027-07-13',
  });
  const objection = { requestId: transfer.messageId, role: 'NO', objectionCode: 'DECLINED' };
  const { messageId: objectionId } = await post('NETA', 'transfers/objections', objection);
  await market.moveClock('2027-07-09T09:00:00+08:00');
  await expect
    .poll(async () => (await reaches(market, transfer.caseId, 'OBJ')).deadlines[0].status)
    .toBe('dropped');
  await post('NETA', 'transfers/objection-withdrawals', { ...objection, objectionId });
  await market.moveClock('2027-07-13T12:00:00+08:00');
  await reaches(market, transfer.caseId, 'PEN');

  const disconnection = await post('NETA', 'register/status-changes', {
    ...site,
    status: 'Decommissioned',
    date: '2027-07-13',
  });
  const address = { streetName: 'Private', suburb: 'Perth', state: 'WA', postcode: '6000' };
  expect(await post('NETA', 'register/details', { ...site, details: { address } })).toMatchObject({
    status: 'accepted',
  });
  await market.moveClock('2027-07-16T09:00:00+08:00');
  await expect.poll(async () => (await market.as('NETA').mail('DIS-MR-ALT')).length).toBe(1);
  await post('NETA', 'register/reads', {
    reads: [
      { ...site, previousReadDate: '2027-04-13', currentReadDate: '2027-07-13', energy: '900', type: 'A' },
    ],
  });
  await reaches(market, transfer.caseId, 'COM');
  await reaches(market, disconnection.caseId, 'completed');

  for (const [name, workflow] of [
    ['sawa-transfer-objected-then-completed', workflowOf('sawa-transfer')],
    ['au-registry-warned-then-completed', workflowOf('au-registry')],
    ['au-meter-data-one-message', workflowOf('au-meter-data', 'NETA')],
  ]) {
    await workflow.result();
    const history = await workflow.fetchHistory();
    expect(payloadsIn(history).join()).not.toContain('Private');
    await keepHistory(name, history);
  }
});
