import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { audit } from '../../soak/audit.ts';
import { startCluster } from '../../soak/cluster.ts';
import { readRecord } from '../../soak/record.ts';
import { soak } from '../../soak/soak.ts';
import { newFolder } from '../support/servers.ts';

const LIMIT_MS = 600_000;
const undos = [];
let cluster;
let result;

beforeAll(async () => {
  cluster = await startCluster(await newFolder(), { defer: (undo) => undos.unshift(undo) });
  const settings = { messages: 100, kills: 5, seed: 1 };
  result = await soak(cluster, settings, AbortSignal.timeout(LIMIT_MS), () => {});
}, 2 * LIMIT_MS);

afterAll(async () => {
  for (const undo of undos) await undo();
});

test('a market agrees with its model after each kind of kill, the first in the middle of a file of GNTs', () => {
  expect(result.checks.flatMap(({ faults }) => faults)).toEqual([]);
  expect(result.checks.filter(({ checked }) => checked === 0)).toEqual([]);
  expect(result.kills).toEqual({ worker: 1, api: 1, temporal: 1, postgres: 1, everything: 1 });
  expect(result.counts.rowsInFlightAtFirstKill).toBeGreaterThan(0);
  expect(result.counts.repeatedOnPurpose).toBeGreaterThan(0);
  expect(new Set(result.expected.cases.map((line) => line.split(' ')[1]))).toEqual(
    new Set(['nz-switch', 'sawa-transfer', 'enwave-transfer', 'service-request', 'nz-allocation']),
  );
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
