import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createActivities } from '../../../../activities/core/index.ts';
import { insertMessage } from '../../../../db/core/inbox/messages.ts';
import { makeIcp } from '../../../../rules/nz-gas/registry/checksum.ts';
import { readMaintenanceJson } from '../../../../rules/nz-gas/registry/maintenance/read-json.ts';
import { MAINTENANCE_EXAMPLES } from '../../../../schemas/nz-gas/registry/examples.ts';
import { workflowIdOf } from '../../../../workflows/core/definitions.ts';
import { keepHistory, payloadsIn } from '../../../support/histories.ts';
import { faultsOf } from '../../../support/http.ts';
import { INSTALLED } from '../../../support/installed.ts';
import { REFERENCE } from '../../../support/market.ts';
import { gntRow, newSite, switchFile } from '../../../support/switching.ts';
import { openMarket } from '../../support/store.ts';

let market;
beforeAll(async () => {
  const participants = [
    ...REFERENCE.participants,
    { code: 'NETB', name: 'Network B', roles: ['distributor'] },
  ];
  const gasGates = [...REFERENCE.gasGates, { ...REFERENCE.gasGates[0], code: 'TST00200', network: 'NETB' }];
  market = await openMarket({ reference: { ...REFERENCE, participants, gasGates } });
});
afterAll(() => market.close());

const send = (sender, type, icp, changes, headers) =>
  market
    .as(sender)
    .post(`/v1/nz/maintenance/${type}`, { ...MAINTENANCE_EXAMPLES[type], icp, ...changes }, headers);
const view = (icp) => market.as('RETC').read(`/v1/nz/icps/${icp}`);
const events = async (icp) => (await market.as('RETC').read(`/v1/nz/icps/${icp}/events`)).items;
const sample = (name) =>
  readFileSync(new URL(`../../../../fixtures/nz-gas/registry/${name}.csv`, import.meta.url), 'utf8');

/** The mode, action, date, result and reference of each row of the latest acknowledgement. */
async function lastAcknowledgement(sender) {
  const { rows } = (await market.as(sender).mail('RSACK')).at(-1);
  return rows.slice(1).map((row) =>
    [4, 7, 6, 8, 10]
      .map((index) => row.split(',')[index])
      .join(' ')
      .trim(),
  );
}

async function keep(name, kind, subject) {
  const workflow = market.temporal.workflow.getHandle(workflowIdOf(market.store.id, { kind, subject }));
  await workflow.result();
  const history = await workflow.fetchHistory();
  expect(payloadsIn(history).join()).not.toContain('Rimu');
  await keepHistory(name, history);
}

test('by JSON an ICP is created, made ready, metered and uplifted, each once and by the right party', async () => {
  const icp = makeIcp(1, 'NA');
  const key = { 'idempotency-key': 'create-1' };
  expect((await send('RETA', 'creation', icp)).status).toBe(403);
  const first = await send('NETA', 'creation', icp, {}, key);
  expect([first.status, (await send('NETA', 'creation', icp, {}, key)).body]).toEqual([201, first.body]);
  expect(await lastAcknowledgement('NETA')).toEqual(
    ['NET', 'ADD', 'STA'].map((action) => `W ${action} 01/02/2027 000`),
  );
  await keep('nz-registry-one-message', 'nz-registry', icp);

  const others = await send('NETB', 'distributor', icp);
  expect([others.status, faultsOf(others.body)]).toEqual([422, ['217 pricing.eventDate']]);
  await send('NETA', 'distributor', icp);
  await send('META', 'metering', icp, {
    metering: { ...MAINTENANCE_EXAMPLES.metering.metering, meterIdentifier: 'J1' },
  });
  expect(await view(icp)).toMatchObject({ status: 'READY', retailer: null, meterOwner: 'META' });
  expect((await events(icp)).map(({ type }) => type)).toEqual([
    'network',
    'address',
    'status',
    'pricing',
    'status',
    'metering',
  ]);

  await send('RETA', 'retailer', icp);
  expect(await view(icp)).toMatchObject({ status: 'ACTC', retailer: 'RETA' });
});

test('by file each role’s rows are applied in order and acknowledged by event, and a repeated file is not', async () => {
  const [first, second] = ['0230994598FDDF1', '0230994599FD1B4'];
  const file = await market.as('NETA').upload('ICPS.csv', sample('distributor'));
  expect(file).toMatchObject({ type: 'RQDISMAINT', total: 5, accepted: 5, errors: [] });
  expect((await lastAcknowledgement('NETA')).slice(0, 4)).toEqual(
    ['NET', 'PRI', 'ADD', 'STA'].map((action) => `F ${action} 15/02/2027 000 Job 1`),
  );
  await keep('nz-registry-one-file', 'nz-registry-file', 'NETA');
  const sent = [(await market.as('NETA').mail('RSACK')).length, await events(second)];
  expect((await market.as('NETA').upload('ICPS.csv', sample('distributor'))).id).toBe(file.id);
  expect([(await market.as('NETA').mail('RSACK')).length, await events(second)]).toEqual(sent);
  expect(await view(second)).toMatchObject({ createdOn: '2027-02-13', status: 'NEW', pricing: null });

  expect(await market.as('RETA').upload('RET.csv', sample('retailer'))).toMatchObject({ accepted: 3 });
  expect(await market.as('META').upload('MET.csv', sample('meter-owner'))).toMatchObject({ accepted: 3 });
  expect((await events(first)).at(-1).created).toMatchObject({
    by: 'META',
    method: 'file',
    fileName: 'MET.csv',
  });

  const transfer = sample('distributor-transfer');
  expect(await market.operator.upload('CHECK.csv', transfer.replace('Header', 'Validate'))).toMatchObject({
    accepted: 1,
  });
  expect((await view(first)).distributor).toBe('NETA');
  await market.operator.upload('MOVE.csv', transfer);
  expect(await view(first)).toMatchObject({ distributor: 'NETB', retailer: 'RETA', status: 'ACTC' });
  expect(await lastAcknowledgement('operator')).toEqual([
    'F NET 01/03/2027 000 Merger',
    'F PRI 01/03/2027 000 Merger',
  ]);
});

test('refused rows are named by line, and a file from the wrong role is refused whole', async () => {
  const { icp } = await newSite(market);
  const { metering } = MAINTENANCE_EXAMPLES.metering;
  const [{ meterIdentifier }] = await market.newIcps(1);
  expect(
    faultsOf((await send('META', 'metering', icp, { metering: { ...metering, meterIdentifier } })).body),
  ).toEqual(['234 metering.meterIdentifier']);

  const rows = [`DET,${icp},,,,,,,01/03/2027,Mine,ACTV`, `DET,${icp},,,,,,,soon,Typo,ACTV`];
  const text = (sender) => [`HDR,RQRETMAINT,${sender},GREG,01/03/2027,09:00:00,2`, ...rows].join('\n');
  const { errors } = await market.as('RETB').upload('RET.csv', text('RETB'));
  expect(errors.map(({ line, code, field }) => `${line} ${code} ${field}`)).toEqual([
    '2 217 status.eventDate',
    '3 102 status.eventDate',
  ]);
  expect(await lastAcknowledgement('RETB')).toEqual([
    'F STA 01/03/2027 217 Mine',
    'F STA 01/03/2027 102 Typo',
  ]);
  expect(await market.as('META').upload('RET.csv', text('META'))).toMatchObject({ accepted: 0, rejected: 2 });
  expect(await lastAcknowledgement('META')).toEqual(['F HDR 01/03/2027 111']);
});

test('3.7 rule 20: an ICP’s maintenance and switch messages are decided in order of receipt', async () => {
  const sites = await market.newIcps(2);
  for (const { icp } of sites)
    await send('RETA', 'retailer', icp, {
      retailer: undefined,
      status: { eventDate: '2027-02-01', status: 'INACP', connectionStatus: 'GPC' },
    });
  const decommission = ({ icp }) =>
    market
      .as('NETA')
      .startUpload(
        `${icp}.csv`,
        `HDR,RQDISMAINT,NETA,GREG,01/03/2027,09:00:00,1\nDET,${icp}${','.repeat(27)}01/03/2027,,DECR,GDE`,
      );
  const request = ({ icp }) =>
    market.as('RETB').startUpload(`${icp}.csv`, switchFile('GNT', 'RETB', [gntRow(icp)]));

  await market.stopWorker();
  const files = [
    await decommission(sites[0]),
    await request(sites[0]),
    await request(sites[1]),
    await decommission(sites[1]),
  ];
  // Each ICP's later message is taken up first.
  const { maintainIcp, applySwitchMessage } = createActivities({
    markets: INSTALLED,
    db: market.engine.db,
    clock: Date.now,
  });
  await applySwitchMessage(sites[0].icp, Number.MAX_SAFE_INTEGER);
  await maintainIcp(sites[1].icp, Number.MAX_SAFE_INTEGER);
  await market.startWorker();

  const outcomes = await Promise.all(files.map((id) => market.operator.finishedFile(id)));
  expect(outcomes.map(({ accepted }) => accepted)).toEqual([1, 0, 1, 0]);
  expect(faultsOf(outcomes[3])).toEqual(['212 status.eventDate']);
  const [{ workflowId }] = await market.operator.all(`/v1/cases?subject=${sites[1].icp}`);
  expect((await market.temporal.workflow.getHandle(workflowId).describe()).status.name).toBe('RUNNING');
});

test('a switch’s dry run queues behind maintenance that waits in the inbox', async () => {
  const site = await newSite(market);
  const { icp } = site;
  const trial = async () => (await site.offer('RETB', 'gnt', {}, { query: '?dryRun=true' })).status;
  const wait = (sender, type, status) =>
    insertMessage(market.engine.db, {
      kind: 'nz-registry',
      type,
      subject: icp,
      sender,
      raw: '',
      body: readMaintenanceJson(type, { icp, status }).body,
      receivedAt: new Date('2027-03-01T09:00:00+13:00'),
      // Keeps the relay from it.
      handedOverAt: new Date(),
    });
  expect(await trial()).toBe(200);

  await wait('RETA', 'retailer', { eventDate: '2027-02-20', status: 'INACP', connectionStatus: 'GPC' });
  await wait('NETA', 'distributor', { eventDate: '2027-02-21', status: 'DECR', connectionStatus: 'GDE' });

  expect([await trial(), (await view(icp)).status]).toEqual([422, 'ACTC']);
  expect([(await site.offer('RETB', 'gnt')).status, (await view(icp)).status]).toEqual([422, 'DECR']);
});
