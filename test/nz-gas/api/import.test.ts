import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'drizzle-orm';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { actAs } from '../../../client/index.ts';
import { importRegistry } from '../../../client/nz-gas/import/import.ts';
import { insertMessages } from '../../../db/core/inbox/messages.ts';
import { lastIcpSerial, loadHistories, saveHistories } from '../../../db/nz-gas/registry/events.ts';
import { icpsByIdentifier } from '../../../db/nz-gas/registry/search.ts';
import { activity } from '../../../db/nz-gas/report/statistics.ts';
import { loadSwitches, saveSwitch } from '../../../db/nz-gas/switch/switches.ts';
import { breachIfDue } from '../../../rules/core/cases/deadlines.ts';
import { caseOf } from '../../../rules/nz-gas/switch/case.ts';
import { linepack } from '../../support/cli.ts';
import { MAINTAINED_MARKET } from '../../support/rules/maintenance.ts';
import { ICP } from '../../support/rules/register.ts';
import { step } from '../../support/step.ts';
import { newSite } from '../../support/switching.ts';
import { eventFile, HELD } from '../rules/import/events.ts';
import { randomHistories } from '../support/random-histories.ts';
import { openMarket, ownMarket } from '../support/store.ts';

/** The random lives end by 28 March. This is the Monday after Easter week. */
const NOTICE = '2027-04-05T09:00:00+12:00';
const IMPORT = '2027-04-06T15:00:00+12:00';

const STAGES = {
  requested: ['RETB gnt'],
  accepted: ['RETB gnt', 'RETA gan'],
  withdrawalRequested: ['RETB gnt', 'RETA gan', 'RETB gnw'],
  withdrawalRejected: ['RETB gnt', 'RETB gnw', 'RETA gaw R'],
  renegotiationRequested: ['RETB gnt', 'RETA gtn', 'RETB gnc'],
  completed: ['RETB gnt', 'RETA gtn'],
};

const lives = randomHistories(40, 30);
const sites = {};
let source, dir, exported;

const report = (market, name, query) => market.operator.read(`/v1/reports/${name}?${query}&format=csv`);
const rowsOf = (file) => file.trimEnd().split('\r\n').slice(1);
const icpList = async (market, version = 'new') =>
  rowsOf(await report(market, 'PR-010', `from=2027-03-01&to=2027-04-05&address=Y&version=${version}`));
const importInto = async ({ engine }, files, options) =>
  importRegistry(
    await actAs(engine, 'operator'),
    files.map((text, index) => ({ name: `${index + 1}.txt`, open: () => [Buffer.from(text)] })),
    options,
  );
const counts = async ({ engine }, ...tables) =>
  Promise.all(tables.map((table) => engine.db.$count(sql.raw(table))));

/** Stores what the rules made of a life, as the activities would have. */
async function store({ engine: { db } }, { icp, history, switches, sent }) {
  const accepted = sent.filter(({ type, accepted }) => accepted && type === type.toUpperCase());
  const opened = [];
  const rows = accepted.map(({ type, sender, body, receivedAt }) => {
    if (type === 'GNT') opened.push(`${icp}-${switches[opened.length].caseId}`);
    const settled = { decidedAt: receivedAt, handedOverAt: receivedAt, caseId: opened.at(-1) };
    return { kind: 'nz-switch', subject: icp, raw: '', type, sender, body, receivedAt, ...settled };
  });
  await insertMessages(db, rows);
  for (const [index, each] of switches.entries()) {
    const current = {
      ...each,
      caseId: opened[index],
      deadlines: each.deadlines.map((deadline) => breachIfDue(deadline, new Date(NOTICE))),
    };
    const itsCase = { after: caseOf(current), deadlinesBefore: [], entries: [], at: new Date(NOTICE) };
    await saveSwitch(db, current, itsCase, []);
  }
  const after = history.map(({ created, ...event }) => ({
    ...event,
    created: { ...created, caseId: created.caseId && `${icp}-${created.caseId}` },
  }));
  await saveHistories(db, [{ icp, before: [], after }], { quiet: true });
}

beforeAll(async () => {
  dir = await mkdtemp(join(tmpdir(), 'linepack-import-'));
  source = await openMarket({ reference: MAINTAINED_MARKET, at: NOTICE });
  for (const life of lives) await store(source, life);
  for (const [stage, steps] of Object.entries(STAGES)) {
    sites[stage] = await newSite(source);
    for (const [sender, type, responseCode] of steps.map((step) => step.split(' ')))
      await sites[stage].send(sender, type, responseCode && { responseCode });
  }
  exported = await report(source, 'PR-030', 'includeReversed=Y');
});
afterAll(() => Promise.all([source?.close(), rm(dir, { recursive: true })]));

test('a registry is imported into an empty store, and its switches go on there', {
  timeout: 360_000,
}, async () => {
  const target = await ownMarket({ reference: MAINTAINED_MARKET, at: IMPORT });

  await step('a dry run, or a fault in the last row, leaves the store empty', async () => {
    expect(await importInto(target, [exported], { dryRun: true })).toMatchObject({ icps: 46 });
    const rows = exported.trimEnd().split('\r\n');
    const spoilt = [...rows.slice(0, -1), rows.at(-1).replace(',Active,', ',Live,')].join('\n');
    await expect(importInto(target, [spoilt])).rejects.toMatchObject({
      faults: [{ file: '1.txt', line: rows.length, field: 'state', code: '102' }],
    });
    expect(await counts(target, 'nz_icp_events', 'messages', 'cases', 'nz_switches')).toEqual([0, 0, 0, 0]);
  });

  await step('exporting with PR-030 and importing into an empty store gives the same PR-010', async () => {
    expect(await importInto(target, [exported])).toMatchObject({ icps: 46, alreadyThere: 0 });
    const expected = await icpList(source);
    expect(expected.length).toBeGreaterThan(200);
    expect(await icpList(target)).toEqual(expected);
  });

  await step('events keep their state, owner and audit details, and messages their times', async () => {
    const again = async (market) =>
      rowsOf(await report(market, 'PR-030', 'includeReversed=Y')).map((row) =>
        row.replace(/,(G..)-\d+,/, ',$1,'),
      );
    const [before, after] = [await again(source), await again(target)];
    expect(before.join()).toMatch(/,Replaced,.*,Reversed,/);
    // The stored lives' GTNs have no event date of their own.
    const undated = (row) => row.replace(/,GTN,GTN,[\d/]+/, ',GTN');
    expect(after.map(undated).sort()).toEqual(before.map(undated).sort());

    const owners = async ({ engine }) =>
      [
        ...(
          await loadHistories(
            engine.db,
            lives.map(({ icp }) => icp),
          )
        ).values(),
      ].map((history) =>
        history
          .filter(({ type, state }) => type !== 'placeholder' && state === 'active')
          .map(({ owner }) => owner),
      );
    expect(await owners(target)).toEqual(await owners(source));
  });

  await step('every switch keeps its stage and deadlines, and nobody is sent anything', async () => {
    const toTheSecond = (key, value) =>
      ['caseId', 'meters', 'warnedFor'].includes(key)
        ? undefined
        : typeof value === 'string'
          ? value.replace(/\.\d+Z$/, '')
          : value;
    const switchesIn = async ({ engine }, icp) =>
      JSON.parse(JSON.stringify(await loadSwitches(engine.db, [icp]), toTheSecond));
    for (const { icp } of [...lives, ...Object.values(sites)])
      expect(await switchesIn(target, icp), icp).toEqual(await switchesIn(source, icp));
    for (const [stage, { icp }] of Object.entries(sites))
      expect(await target.operator.all(`/v1/cases?subject=${icp}`)).toMatchObject([{ stage }]);
    // Reminders and scheduled reports go out as they would in any store.
    for (const { code } of MAINTAINED_MARKET.participants)
      expect(
        (await target.as(code).all('/v1/mailbox')).filter(({ type }) =>
          /^RS(ACK|NOTIFY|SWITCH(G..|ALL))$/.test(type),
        ),
      ).toEqual([]);
    expect(await counts(target, 'nz_notifications')).toEqual([0]);
  });

  await step('a second run doubles nothing, and another history of a registered ICP is refused', async () => {
    const tables = ['nz_icp_events', 'messages', 'cases', 'deadlines'];
    const before = await counts(target, ...tables);
    expect(await importInto(target, [exported, exported])).toMatchObject({ icps: 0, alreadyThere: 46 });
    await expect(importInto(target, [exported.replace('Rimu Road', 'Totara Road')])).rejects.toMatchObject({
      faults: [{ code: '669', field: 'icp' }],
    });
    expect(await counts(target, ...tables)).toEqual(before);
  });

  await step('a completed switch can be renegotiated and withdrawn', async () => {
    const { icp, meterIdentifier } = sites.completed;
    const send = async (sender, type, body) =>
      expect((await target.as(sender).post(`/v1/nz/switching/${type}`, { icp, ...body })).body).toMatchObject(
        {
          status: 'accepted',
        },
      );
    const reading = {
      registerContentCode: 'U',
      switchReading: '01300',
      readingType: 'A',
      basis: 'Actual read',
    };
    await send('RETB', 'gnc', { switchDate: '2027-04-05', meterIdentifier, ...reading });
    await send('RETB', 'gnw', { reasonCode: 'CR' });
    expect((await target.operator.read(`/v1/nz/icps/${icp}`)).retailer).toBe('RETB');
    await send('RETA', 'gaw', { responseCode: 'A' });
    expect((await target.operator.read(`/v1/nz/icps/${icp}`)).retailer).toBe('RETA');
  });

  await step('an open switch breaches two business days after its GNT first came', async () => {
    const latest = async () => (await target.operator.all(`/v1/cases?subject=${sites.requested.icp}`))[0];
    const gan = async () => (await latest()).deadlines.find(({ type }) => type === 'GAN');
    await expect.poll(() => counts(target, 'wakeups')).toEqual([0]);
    const workflow = target.temporal.workflow.getHandle((await latest()).workflowId);
    expect((await workflow.describe()).status.name).toBe('RUNNING');
    expect(await gan()).toMatchObject({ status: 'running', dueAt: '2027-04-07T12:00:00.000Z' });
    await target.moveClock('2027-04-07T23:59:59+12:00');
    await expect.poll(async () => (await gan()).status).toBe('breached');
  });

  await step('the commands report on a file, and exit with 1 for a fault', async () => {
    const [whole, cut] = [join(dir, 'whole.txt'), join(dir, 'cut.txt')];
    await writeFile(whole, exported);
    await writeFile(cut, exported.replace(/DET.*\r\n$/, ''));
    const [imported, checked] = await Promise.all([
      linepack(['import', whole], { DATABASE_URL: target.databaseUrl }),
      linepack(['check', '--json', whole, cut, join(dir, 'absent.txt')]),
    ]);
    expect(imported).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('has 46 ICPs') });
    expect(checked.code).toBe(1);
    expect(JSON.parse(checked.stdout).files).toMatchObject([
      { type: 'PR-030', records: rowsOf(exported).length, faults: [] },
      { faults: [{ code: '124', line: 1 }] },
      { faults: [{ code: '670' }] },
    ]);
  });
});

test('the old file version, sorted by type and in two files, gives the same old PR-010', async () => {
  const other = await ownMarket({
    reference: MAINTAINED_MARKET,
    at: IMPORT,
    worker: false,
    verdictWaitMs: 100,
  });
  const part = (dates) => report(source, 'PR-030', `includeReversed=Y&version=old&sortBy=type&${dates}`);
  await importInto(other, [await part('from=2027-03-10'), await part('to=2027-03-12')]);
  expect(await icpList(other, 'old')).toEqual(await icpList(source, 'old'));
});

test('an ICP whose first event was left out of the export is still found and counted', async () => {
  const other = await ownMarket({
    reference: MAINTAINED_MARKET,
    at: IMPORT,
    worker: false,
    verdictWaitMs: 100,
  });
  await importInto(other, [eventFile(HELD.map((row) => row.replace('-9000', '-1')))]);
  const { db } = other.engine;
  expect((await loadHistories(db, [ICP])).get(ICP)[0].number).toBe(11);
  expect(await icpsByIdentifier(db, ICP.slice(0, 10), 5)).toEqual([ICP]);
  expect(await lastIcpSerial(db, ICP.slice(10, 12))).toBe(Number(ICP.slice(0, 10)));
  expect(await activity(db, { from: '2027-03-01', to: '2027-03-01' })).toMatchObject({ added: 1 });
  expect(await activity(db, { from: '2027-03-02', to: '2027-03-02' })).toMatchObject({ changed: 1 });
});
