import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { audit } from '../../../soak/audit.ts';
import { startCluster } from '../../../soak/cluster.ts';
import { Gateway } from '../../../soak/gateway.ts';
import { readRecord } from '../../../soak/record.ts';
import { checkServerErrors } from '../../../soak/server-errors.ts';
import { soak } from '../../../soak/soak.ts';
import { newFolder } from '../../support/servers.ts';

const LIMIT_MS = 600_000;
/** A short limit, so that a freeze which outlasts it is short too. */
const FROZEN_SECONDS = 3;
const undos = [];
let cluster;
let result;

beforeAll(async () => {
  cluster = await startCluster(await newFolder(), { defer: (undo) => undos.unshift(undo) }, FROZEN_SECONDS);
  const settings = { messages: 100, faults: 11, kills: 5, seed: 1 };
  result = await soak(cluster, settings, AbortSignal.timeout(LIMIT_MS), () => {});
}, 2 * LIMIT_MS);

afterAll(async () => {
  for (const undo of undos) await undo();
});

test('a market agrees with its model after each kind of fault, the first a kill in the middle of a file of GNTs', () => {
  expect(result.checks.flatMap(({ faults }) => faults)).toEqual([]);
  expect(result.checks.filter(({ checked }) => checked === 0)).toEqual([]);
  expect(result.kills).toEqual({ worker: 1, api: 1, temporal: 1, postgres: 1, everything: 1 });
  expect(result.freezes).toMatchObject({ worker: 1, api: 1, long: 2 });
  expect(result.cancellations.rounds).toBe(2);
  expect(result.changes).toEqual({ harmless: 1, holidays: 1 });
  expect(result.outages.map(({ to }) => Number.isFinite(to))).toEqual([true, true]);
  expect(result.counts.rowsInFlightAtFirstKill).toBeGreaterThan(0);
  expect(result.counts.repeatedOnPurpose).toBeGreaterThan(0);
  expect(new Set(result.expected.cases.map((line) => line.split(' ')[1]))).toEqual(
    new Set(['nz-switch', 'sawa-transfer', 'enwave-transfer', 'service-request', 'nz-allocation']),
  );
});

test('the model follows the holiday that was declared in mid-run', () => {
  // June's tenth business day is the 15th, after King's Birthday, and the 16th once the 8th is a holiday too.
  expect(result.expected.breaches).toContain('2027-05 readingFrequency by RETA due 2027-06-16 unanswered');
});

test('the check of statuses finds a 500 that an API gives while PostgreSQL is up', async () => {
  const gateway = new Gateway(cluster, AbortSignal.timeout(LIMIT_MS));
  await cluster.pool.query('alter table files rename to mislaid');
  const listing = gateway.call('RETA', 'GET', '/v1/files');
  try {
    await expect.poll(() => gateway.serverErrors.length).toBeGreaterThan(0);
  } finally {
    await cluster.pool.query('alter table mislaid rename to files');
    await listing;
  }
  const [error] = gateway.serverErrors;
  const faultsGiven = (outages) => checkServerErrors(1, [error], outages).faults;
  expect(faultsGiven(result.outages)).toEqual([expect.stringContaining('GET /v1/files gave 500')]);
  expect(faultsGiven([{ from: error.to + 1, to: Infinity }])).toHaveLength(1);
  expect(faultsGiven([{ from: error.to, to: error.to + 1 }])).toEqual([]);
});

const first = (table, where) => `ctid = (select min(ctid) from ${table} where ${where})`;
const FIRST_GNT = first('mail', `type = 'RSSWITCHGNT'`);
const FIRST_BREACH = first('deadlines', `status = 'breached'`);
const FIRST_ROW = first('messages', 'file_id is not null');

async function addOneMegajoule(db) {
  const { rows } = await db.query(
    `select d.id, gzipped from documents d join mail on document_id = d.id where type = 'GAR010' limit 1`,
  );
  const text = gunzipSync(rows[0].gzipped)
    .toString()
    .replace(/(?<=,01\/05\/2027,)[\d.]+/, (gj) => (Number(gj) + 0.001).toFixed(3));
  await db.query('update documents set gzipped = $1 where id = $2', [gzipSync(text), rows[0].id]);
}

test.each([
  ['outcomes', 'a message with no verdict', `update messages set decided_at = null where ${FIRST_ROW}`],
  ['outcomes', 'a wrong verdict', `update messages set faults = '[{"code": "303"}]' where ${FIRST_ROW}`],
  [
    'outcomes',
    'a message stored twice',
    `insert into messages (kind, type, subject, sender, received_at, raw, decided_at, handed_over_at)
     select kind, type, subject, sender, received_at, raw, decided_at, handed_over_at from messages where ${FIRST_ROW}`,
  ],
  [
    'outcomes',
    'a mere retry stored as a new file',
    `insert into files (sender, name, bytes, sha256, received_at, faults, sending)
     select sender, name, bytes, sha256, received_at, faults, 2 from files where ${first('files', `type = 'SVFAULT' or type = 'CATS'`)}`,
  ],
  ['answers', 'a receipt for nothing', `update files set name = 'other' where type = 'RQSWITCHGNT'`],
  [
    'cases',
    'a wrong stage',
    `update cases set stage = 'accepted' where ${first('cases', `stage = 'requested'`)}`,
  ],
  ['deliveries', 'a lost delivery', `delete from mail where ${FIRST_GNT}`],
  [
    'deliveries',
    'a second delivery',
    `insert into mail (recipient, type, name, time_named, content, sent_at, message_id, case_id, position)
     select recipient, type, name, time_named, content, sent_at, message_id, case_id, 0 from mail where ${FIRST_GNT}`,
  ],
  [
    'entries',
    'a breach recorded twice',
    `insert into timeline (case_id, at, type, concerns, summary)
     select case_id, at, type, concerns, summary from timeline where ${first('timeline', `type = 'breach'`)}`,
  ],
  ['breaches', 'a missing breach', `update deadlines set status = 'running' where ${FIRST_BREACH}`],
  ['breaches', 'a false breach', `update deadlines set status = 'breached' where status = 'met'`],
  ['breaches', 'a wrong due date', `update deadlines set due_date = due_date + 1 where ${FIRST_BREACH}`],
  ['gates', 'one megajoule too many', addOneMegajoule],
])('the check of %s finds %s', async (name, _, spoil) => {
  const db = await cluster.pool.connect();
  try {
    await db.query('begin');
    await (typeof spoil === 'string' ? db.query(spoil) : spoil(db));
    const checks = audit(result.expected, result.answers, await readRecord(db));
    expect(checks.filter(({ faults }) => faults.length > 0).map((check) => check.name)).toContain(name);
  } finally {
    await db.query('rollback');
    db.release();
  }
});
