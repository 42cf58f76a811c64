import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { actAs, listMirns, sendSwitchMessage } from '../../../../client/index.ts';
import { AU_REFERENCE, changeRequest, newMirns, sendAseXml, TUESDAY } from '../../../support/australia.ts';
import { faultsOf } from '../../../support/http.ts';
import { openMarket } from '../../../support/market.ts';
import { GNT } from '../../../support/switching.ts';

const only = (code, role, market) => ({ code, name: code, roles: [{ role, market }] });
const withParticipants = (...more) => ({
  ...AU_REFERENCE,
  participants: [...AU_REFERENCE.participants, ...more],
});

let market;
beforeAll(async () => {
  const reference = withParticipants(
    only('KIWI', 'retailer', 'nz-gas'),
    only('SWAN', 'retailer', 'wa'),
    only('NZIB', 'industryBody', 'nz-gas'),
    only('WAIB', 'industryBody', 'wa'),
  );
  market = await openMarket({ at: TUESDAY, reference });
});
afterAll(() => market.close());

const newIcp = async () => (await market.newIcps(1))[0].icp;
const newMirn = async (region = 'wa') => (await newMirns(market, 1, { region }))[0];
const requestSwitch = async (code) =>
  market.as(code).post('/v1/nz/switching/gnt', { ...GNT, icp: await newIcp() });
const requestTransfer = async (code, region = 'wa') =>
  market.as(code).post(`/v1/au/${region}/transfers/requests`, {
    ...(await newMirn(region)),
    changeReason: '0001',
    proposedDate: '2027-07-13',
  });
const uploadSwitch = async (code) =>
  market
    .as(code)
    .upload(
      'gnt.csv',
      `HDR,RQSWITCHGNT,${code},GREG,06/07/2027,09:00:00,1,\nP,${await newIcp()},${code},,,,,,,,,,S,6,GGRP,,N,\n`,
    );
const uploadTransfer = async (code) =>
  sendAseXml(market, code, 'CATS', changeRequest(await newMirn(), '0001', '2027-07-13'));

test('a route admits only those who hold the role in its market', async () => {
  const statuses = async (code) => [
    (await requestSwitch(code)).status,
    (await requestTransfer(code)).status,
    (await requestTransfer(code, 'sa')).status,
  ];
  expect(await statuses('KIWI')).toEqual([201, 403, 403]);
  expect(await statuses('SWAN')).toEqual([403, 201, 403]);
  // Its role names no market.
  expect(await statuses('RETB')).toEqual([201, 201, 201]);
  expect((await requestTransfer('KIWI')).body.errors[0].message).toContain('in Western Australia');
});

test('a file is accepted only from those who hold the role in its market', async () => {
  expect(await uploadSwitch('KIWI')).toMatchObject({ accepted: 1, errors: [] });
  expect(await uploadTransfer('SWAN')).toMatchObject({ accepted: 1, errors: [] });
  for (const file of [await uploadSwitch('SWAN'), await uploadTransfer('KIWI')]) {
    expect(file.accepted).toBe(0);
    expect(JSON.stringify(file.errors)).toMatch(/retailer|role/i);
  }
});

test('the library holds a plain session to the roles of the market that it calls', async () => {
  const send = async (code) =>
    sendSwitchMessage(await actAs(market.engine, code), 'GNT', { ...GNT, icp: await newIcp() });
  expect(await send('KIWI')).toMatchObject({ status: 'accepted' });
  await expect(send('SWAN')).rejects.toMatchObject({ reason: 'forbidden' });

  await newMirn();
  const seenBy = async (code) =>
    (await listMirns(await actAs(market.engine, code), 'wa', { limit: 1 })).items;
  expect([(await seenBy('WAIB')).length, (await seenBy('NZIB')).length]).toEqual([1, 0]);
});

test('a site cannot be given to a retailer of another market', async () => {
  const make = async (path, retailer) =>
    (await market.operator.post(`/v1/sandbox/${path}`, { count: 1, retailer })).status;
  expect([await make('wa/mirns', 'KIWI'), await make('wa/mirns', 'SWAN')]).toEqual([422, 201]);
  expect([await make('nz/icps', 'SWAN'), await make('nz/icps', 'KIWI')]).toEqual([422, 201]);
});

test('a caller and the participants are shown with their roles in each market', async () => {
  const held = { roles: ['retailer'], rolesByMarket: { 'nz-gas': [], wa: ['retailer'], sa: [], vic: [] } };
  expect(await market.as('SWAN').read('/v1/me')).toMatchObject(held);
  const { items } = await market.as('KIWI').read('/v1/participants');
  expect(items).toContainEqual({ code: 'SWAN', name: 'SWAN', ...held });
});

test('reports are offered by the roles held in their market', async () => {
  const codes = async (code) =>
    (await market.as(code).read('/v1/reports')).items.map((report) => report.code);
  expect(await codes('KIWI')).toContain('PR-010');
  expect(await codes('SWAN')).not.toContain('PR-010');
});

test('an industry body sees the cases, files, messages and reference data of its own market only', async () => {
  const made = async (request, upload) => {
    const { caseId, messageId } = (await request('RETB')).body;
    return { caseId, messageId, fileId: (await upload('RETB')).id };
  };
  const [nz, wa] = [await made(requestSwitch, uploadSwitch), await made(requestTransfer, uploadTransfer)];
  async function seen(code, { caseId, messageId, fileId }) {
    const viewer = market.as(code);
    const opens = async (path) => (await viewer.get(path)).status === 200;
    const lists = async (path, wanted) => (await viewer.all(path)).some(({ id }) => id === wanted);
    return new Set([
      await opens(`/v1/cases/${caseId}`),
      await opens(`/v1/messages/${messageId}`),
      await opens(`/v1/files/${fileId}`),
      await lists('/v1/cases', caseId),
      await lists('/v1/files', fileId),
    ]);
  }
  const [all, none] = [new Set([true]), new Set([false])];
  expect([await seen('NZIB', nz), await seen('NZIB', wa)]).toEqual([all, none]);
  expect([await seen('WAIB', nz), await seen('WAIB', wa)]).toEqual([none, all]);
  expect([await seen('GICX', nz), await seen('GICX', wa)]).toEqual([all, all]);

  const refData = await market.as('WAIB').read('/v1/market');
  expect([refData.gasGates, refData.gasZones.map(({ region }) => region)]).toEqual([undefined, ['wa']]);
});

test('a role is refused if it names no market that Linepack has, or one without such a role', async () => {
  const load = async (role, id) =>
    (await market.operator.call('PATCH', '/v1/market', { participants: [only('ODDY', role, id)] })).body;
  const unknown = await load('retailer', 'tas');
  expect(faultsOf(unknown)).toEqual(['102 participants[0].roles[0].market']);
  expect(JSON.stringify(unknown)).toContain('nz-gas, wa, sa, vic');
  expect(faultsOf(await load('allocationAgent', 'wa'))).toEqual(['102 participants[0].roles[0].role']);
  expect(faultsOf(await load('pilot'))).toEqual(['102 participants[0].roles[0].role']);
});

test('a dated role starts and ends at midnight on each market’s own clock', async () => {
  const reference = withParticipants(
    { code: 'NEWR', name: 'Starts', roles: [{ role: 'retailer', from: '2027-07-08' }] },
    { code: 'OLDR', name: 'Ends', roles: [{ role: 'retailer', to: '2027-07-07' }] },
  );
  const own = await openMarket({ at: TUESDAY, reference, markets: ['nz-gas', 'wa'], worker: false });
  onTestFinished(() => own.close());
  async function admittedAt(now) {
    await own.moveClock(now);
    const admitted = [];
    for (const [id, path] of Object.entries({ nz: 'nz/switching/gnt', wa: 'au/wa/transfers/requests' }))
      for (const code of ['NEWR', 'OLDR'])
        if ((await own.as(code).post(`/v1/${path}`, {})).status !== 403) admitted.push(`${id} ${code}`);
    return admitted;
  }
  // In July, Auckland is four hours ahead of Perth.
  expect(await admittedAt('2027-07-07T23:50:00+12:00')).toEqual(['nz OLDR', 'wa OLDR']);
  expect(await admittedAt('2027-07-08T00:00:00+12:00')).toEqual(['nz NEWR', 'wa OLDR']);
  expect(await admittedAt('2027-07-07T23:50:00+08:00')).toEqual(['nz NEWR', 'wa OLDR']);
  expect(await admittedAt('2027-07-08T00:00:00+08:00')).toEqual(['nz NEWR', 'wa NEWR']);
});

test('only a participant of New Zealand can send a file through its exchange', async () => {
  const send = (code) => market.as(code).upload(`${code}_G_RETA_NOTE_202707_20270706_1.TXT`, 'A note');

  expect(faultsOf(await send('KIWI'))).toEqual([]);
  expect(faultsOf(await send('SWAN'))).toEqual(['111 null']);
  expect(JSON.stringify(await market.as('RETA').all('/v1/nz/giep/inbox'))).not.toContain('SWAN');
});

test('the operator is warned of reference data that names a participant of another market', async () => {
  const warningsFor = async (lastResort) => {
    const gasZones = [{ ...AU_REFERENCE.gasZones.find(({ region }) => region === 'wa'), lastResort }];
    return (await market.operator.call('PATCH', '/v1/market?dryRun=true', { gasZones })).body.warnings;
  };

  expect(await warningsFor('SWAN')).toEqual([]);
  expect(await warningsFor('KIWI')).toMatchObject([{ code: '166', field: 'gasZones[0].lastResort' }]);
});
