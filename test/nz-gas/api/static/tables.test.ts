import { beforeEach, expect, test } from 'vitest';
import { changePassword, signIn, signOut } from '../../../../client/index.ts';
import { workflowIdOf } from '../../../../workflows/core/definitions.ts';
import { keepHistory } from '../../../support/histories.ts';
import { caller, faultsOf } from '../../../support/http.ts';
import { query } from '../../../support/servers.ts';
import { step } from '../../../support/step.ts';
import { ownMarket } from '../../support/store.ts';

let market;
let icp;
beforeEach(async () => {
  market = await ownMarket();
  // Each has the loss factor code NIL.
  [{ icp }] = await market.newIcps(2, 'RETA');
  await market.newIcps(1, 'RETB');
});

const STATIC = '/v1/nz/static';
const entry = (code, rest) => ({ owner: 'NETA', code, from: '2026-01-01', ...rest });
const change = (table, ...changes) => market.as('NETA').post(`${STATIC}/${table}`, { changes });
const audit = (as, filter = '') => market.as(as).all(`/v1/nz/audit?limit=2&${filter}`);
const price = (eventDate, networkPriceCategory, lossFactorCode = 'NIL') =>
  market.operator.post(`/v1/nz/icps/${icp}/events`, {
    events: [{ type: 'pricing', eventDate, owner: 'NETA', values: { networkPriceCategory, lossFactorCode } }],
  });

test('a distributor’s codes are published, used, ended and audited', async () => {
  await step('published codes bind events, are told to their retailers, and stay once used', async () => {
    await change('loss-factor-codes', entry('NIL'), entry('SPARE', { description: '=1+1' }));
    expect(faultsOf((await price('2027-01-01', 'DOA', 'OTHER')).body)).toEqual([
      '530 events[0].values.lossFactorCode',
    ]);
    const notices = ['RETA', 'RETB', 'RETC'].map(
      async (code) => (await market.as(code).mail('RSLOSSCODE')).length,
    );
    expect(await Promise.all(notices)).toEqual([1, 1, 0]);

    const both = await change(
      'loss-factor-codes',
      entry('SPARE', { delete: 'Y' }),
      entry('NIL', { delete: 'Y' }),
    );
    expect(faultsOf(both.body)).toEqual(['535 changes[1].delete']);
    const csv = await market.as('RETC').read(`${STATIC}/loss-factor-codes?owner=NETA&format=csv`);
    expect(csv.split('\r\n')[2]).toMatch(
      /^NETA,SPARE,01\/01\/2026,,"'=1\+1",01\/03\/2027 09:\d\d:\d\d,NETA$/,
    );
    expect((await market.as('RETC').read(`${STATIC}/loss-factor-codes?owner=META`)).items).toEqual([]);
    expect((await change('loss-factor-codes', entry('SPARE', { delete: 'Y' }))).body.items).toMatchObject([
      { code: 'NIL' },
    ]);
  });

  await step('a price code can be ended only once its ICPs have left it', async () => {
    await change('network-price-codes', entry('G1'));
    await price('2027-01-01', 'G1');
    const end = () => change('network-price-codes', entry('G1', { to: '2027-06-30' }));
    expect(faultsOf((await end()).body)).toEqual(['536 changes[0].to']);
    await price('2027-02-01', 'DOA');
    expect((await end()).status).toBe(200);
  });

  await step('a participant searches and downloads only its own audit records', async () => {
    expect(await audit('NETA', 'category=lossFactorCodes&from=2027-03-01&to=2027-03-01')).toHaveLength(3);
    expect([await audit('NETA', 'to=2027-02-28'), await audit('NETA', 'from=2027-03-02')]).toEqual([[], []]);
    expect(await audit('RETA', 'type=dataChange')).toEqual([]);
    const csv = await market.as('NETA').read('/v1/nz/audit?action=delete&format=csv');
    expect(csv.trimEnd().split('\r\n').slice(1)).toEqual([
      expect.stringContaining(',dataChange,lossFactorCodes,delete,'),
    ]);
    for (const format of ['json', 'csv'])
      expect((await market.as('RETA').get(`/v1/nz/audit?participant=NETA&format=${format}`)).status).toBe(
        403,
      );
  });

  await step('transfers and notifications are among the audit records of those they concern', async () => {
    const [delivered, rejected] = [
      await market.as('RETC').startUpload('first.txt', 'a'),
      await market.as('RETC').startUpload('second.txt', 'b'),
    ];
    await query(
      market.databaseUrl,
      `insert into giep_transfers (file_id, sender, recipient, name, delivered_as, size, arrived_at, error_code)
     values (${delivered}, 'RETC', 'TSOA', 'first.txt', 'first.txt', 1, '2027-03-01', null),
       (${rejected}, 'RETC', 'TSOA', 'second.txt', 'second.txt', 1, '2027-03-01', '560')`,
    );
    const actions = async (as, type) => (await audit(as, `type=${type}`)).map(({ action }) => action);
    expect(await actions('RETC', 'giepEvent')).toEqual(['rejection', 'upload']);
    expect(await actions('TSOA', 'giepEvent')).toEqual(['transfer']);
    // An earlier step repriced one of RETA's ICPs.
    await expect.poll(() => actions('RETA', 'queueEvent'), { timeout: 20_000 }).toContain('notification');
    expect(await actions('RETC', 'queueEvent')).toEqual([]);
  });
});

test('a participant may read a table that is not its own, and not change it', async () => {
  for (const [as, table] of [
    ['RETA', 'loss-factor-codes'],
    ['operator', 'network-price-codes'],
    ['NETA', 'metering-price-codes'],
    ...['gas-gates', 'codes', 'profiles', 'meter-locations', 'participants'].map((table) => ['NETA', table]),
  ]) {
    const path = `${STATIC}/${table}`;
    const answers = [
      market.as(as).get(path),
      market.as(as).get(`${path}?format=csv`),
      market.as(as).post(path, {}),
    ];
    expect(
      (await Promise.all(answers)).map(({ status }) => status),
      `${as} ${table}`,
    ).toEqual([200, 200, 403]);
  }
});

test('the operator keeps gates, codes and participants, and the industry body sees the audit', async () => {
  const gate = {
    code: 'NEW00100',
    name: 'New',
    type: 'GN',
    network: 'NETA',
    from: '2027-04-01',
    shared: false,
  };
  const put = (table, body) => market.operator.post(`${STATIC}/${table}`, body);
  expect(faultsOf((await put('gas-gates', gate)).body)).toEqual(['101 noticeDate']);
  expect((await put('gas-gates', { ...gate, noticeDate: '2027-03-01' })).body).toMatchObject(gate);
  const gates = async (on) =>
    (await market.as('RETA').read(`${STATIC}/gas-gates?owner=NETA&on=${on}`)).items.length;
  expect([await gates('2027-03-31'), await gates('2027-04-01')]).toEqual([1, 2]);

  await put('participants', { code: 'LOGA', name: 'Loggers', roles: ['loggerOwner'] });
  await put('codes', { type: 'region', code: 'Tasman', description: 'Tasman', from: '2027-04-01' });
  expect((await market.as('RETA').read(`${STATIC}/codes?type=region`)).items).toHaveLength(19);
  await market.operator.call('DELETE', `${STATIC}/codes?type=region&code=Tasman&from=2027-04-01`);
  const records = await audit('GICX', 'participant=operator&type=dataChange');
  expect(
    records.slice(0, 4).map(({ action, category, details }) => [action, category, details.code]),
  ).toEqual([
    ['delete', 'staticCodes', 'Tasman'],
    ['insert', 'staticCodes', 'Tasman'],
    ['insert', 'participants', 'LOGA'],
    ['insert', 'gasGates', 'NEW00100'],
  ]);
});

test('users’ comings and goings are audited, and a logon needs the right to maintain codes', async () => {
  const logon = { company: 'META', logon: 'desk' };
  const { body: user } = await market.operator.post('/v1/companies/META/users', {
    logon: 'desk',
    name: 'A desk',
  });
  for (const tried of ['desk', 'mistyped-secret'])
    await caller(market.url).post('/v1/public/sign-in', {
      ...logon,
      logon: tried,
      password: 'not the password',
    });
  const password = 'four quiet lanterns burning';
  const first = await signIn(market.engine, { ...logon, password: user.temporaryPassword });
  await changePassword(first, { currentPassword: user.temporaryPassword, password });
  await signOut(first);
  const { headers, body } = await caller(market.url).post('/v1/public/sign-in', { ...logon, password });
  const browser = { cookie: headers.get('set-cookie').split(';')[0], 'x-csrf-token': body.csrfToken };
  const changes = [entry('M1', { owner: 'META' })];
  const refusal = await caller(market.url).post(`${STATIC}/metering-price-codes`, { changes }, browser);
  expect([refusal.status, refusal.body.detail]).toEqual([403, expect.stringContaining('maintenance')]);

  const records = (await audit('META')).filter(({ type }) => type !== 'queueEvent');
  expect(records.map(({ action, user }) => `${action} ${user}`).reverse()).toEqual([
    'insert null',
    'logonDenied desk',
    'logonDenied null',
    'logon desk',
    'changePassword desk',
    'logoff desk',
    'logon desk',
  ]);
  expect(JSON.stringify(records)).not.toMatch(/mistyped-secret|passwordHashes/);
  expect(await audit('META', 'user=DESK&action=logon')).toHaveLength(2);
});

test('a file of codes is applied whole and once, and what is downloaded can be sent back', async () => {
  const meta = market.as('META');
  const file = (...rows) =>
    [`HDR,RQMETPRICE,META,GREG,01/03/2027,09:00:00,${rows.length}`, ...rows].join('\r\n');
  const rows = ['DET,META,M1,01/01/2026,,"Small, domestic"', 'DET,META,M2,01/01/2026,31/12/2027'];
  const codes = async () => (await meta.read(`${STATIC}/metering-price-codes`)).items.map(({ code }) => code);

  const refused = await meta.upload('codes.txt', file(...rows, 'DET,META,M3,01/01/2026,01/02/2026'));
  expect(refused).toMatchObject({ accepted: 0, rejected: 3, errors: [{ code: '533', line: 4 }] });
  expect(faultsOf(await market.as('NETA').upload('codes.txt', file(...rows)))).toEqual([
    '111 null',
    '123 sender',
  ]);
  expect(await codes()).toEqual([]);

  const accepted = await meta.upload('codes.txt', file(...rows));
  expect((await meta.upload('codes.txt', file(...rows))).id).toBe(accepted.id);
  const downloaded = await meta.read(`${STATIC}/metering-price-codes/META/file`);
  expect(await meta.upload('again.txt', downloaded)).toMatchObject({ accepted: 2, errors: [] });
  expect(await codes()).toEqual(['M1', 'M2']);
  expect((await audit('META', 'category=meteringPriceCodes')).map(({ by }) => by)).toEqual(
    Array(2).fill('META, by the file codes.txt'),
  );
  const answers = (await meta.mail('RSACK')).map(({ rows: [, row] }) => row.split(',').slice(7, 9).join(' '));
  expect(answers).toEqual(['MPC 533', 'MPC 000', 'MPC 000']);

  const workflow = market.temporal.workflow.getHandle(
    workflowIdOf(market.store.id, { kind: 'nz-static', subject: 'META' }),
  );
  await workflow.result();
  await keepHistory('nz-static-one-file', await workflow.fetchHistory());
});
