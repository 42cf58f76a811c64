import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import copy from 'pg-copy-streams';
import { withClient } from '../../core/database.ts';
import { note } from '../../core/figure.ts';
import { eventsOf, icpOf } from '../registry/load.ts';
import { CLOSED_CASES, IDS_A_CASE, REGISTER, views } from './rows.ts';

/** For the time of a load: no checkpoint, and no page logged twice. */
const LOADING = {
  max_wal_size: '64GB',
  checkpoint_timeout: '1h',
  full_page_writes: 'off',
  wal_init_zero: 'off',
};

/** Readies an empty store for `cases` closed cases, the latest of them opened on `latest`. */
export async function prepare(client: pg.Client, cases: number, latest: string): Promise<void> {
  const events = [0, 1, 2].flatMap((third) =>
    eventsOf(third).map((event, at) => ({ ...event, third, number: at + 1 })),
  );
  await client.query(
    `create table bench_events as select third, number, type, "eventDate" as event_date, owner, "values"
     from json_to_recordset($1) as (third int, number int, type text, "eventDate" date, owner text, "values" jsonb)`,
    [JSON.stringify(events)],
  );
  await client.query(`create unlogged table bench_icps (serial int, icp text); ${views(cases, latest)}`);
  // What the API adds must come after all that will be loaded.
  for (const [table, column] of Object.entries({
    cases: 'sequence',
    nz_switches: 'sequence',
    messages: 'id',
    mail: 'id',
  }))
    await client.query('select setval(pg_get_serial_sequence($1, $2), $3)', [
      table,
      column,
      (cases + 1) * IDS_A_CASE,
    ]);
  // The search indexes are the slowest to build, and no request that is measured reads or writes them.
  const { rows } = await client.query(
    `select indexrelid::regclass as name from pg_index where indrelid = 'nz_icp_events'::regclass and not indisunique`,
  );
  for (const { name } of rows) await client.query(`drop index ${name}`);
  // It would start on the new rows just as they were being measured.
  await client.query('alter system set autovacuum = off');
}

/** Adds the ICPs from one serial number to another, and their closed cases, on two connections. */
export function grow(databaseUrl: string, first: number, last: number): Promise<void> {
  return withClient(databaseUrl, async (client) => {
    for (const [name, value] of Object.entries(LOADING))
      await client.query(`alter system set ${name} = '${value}'`);
    await client.query('select pg_reload_conf(); truncate bench_icps');
    await pipeline(icpLines(first, last), client.query(copy.from('copy bench_icps from stdin')));
    await client.query('analyze bench_icps, bench_events');

    await Promise.all(
      [REGISTER, CLOSED_CASES].map((tables) =>
        withClient(databaseUrl, async (lane) => {
          for (const [table, rows] of Object.entries(tables)) await fill(lane, table, rows);
        }),
      ),
    );

    await client.query('vacuum cases, deadlines, nz_switches');
    for (const name of Object.keys(LOADING)) await client.query(`alter system reset ${name}`);
    await client.query('select pg_reload_conf(); checkpoint');
  });
}

function* icpLines(first: number, last: number): Generator<string> {
  for (let from = first; from <= last; from += 5000) {
    const length = Math.min(5000, last - from + 1);
    yield Array.from({ length }, (_, at) => `${from + at}\t${icpOf(from + at)}\n`).join('');
  }
}

/** In one transaction, so that Linepack's polling waits and never meets a table without its indexes. */
async function fill(client: pg.Client, table: string, rows: string): Promise<void> {
  const started = performance.now();
  // A replica checks no foreign keys.
  await client.query(
    `begin; set local session_replication_role = replica; set local maintenance_work_mem = '1GB'`,
  );
  const { rows: indexes } = await client.query<{ remove: string; restore: string }>(
    `select
       coalesce('alter table ' || $1::regclass || ' drop constraint ' || conname, 'drop index ' || indexrelid::regclass) as remove,
       coalesce('alter table ' || $1::regclass || ' add constraint ' || conname || ' ' || pg_get_constraintdef(own.oid),
         pg_get_indexdef(indexrelid)) as restore
     from pg_index left join pg_constraint as own on conindid = indexrelid
     where indrelid = $1::regclass and not exists (select from pg_constraint where conindid = indexrelid and contype = 'f')`,
    [table],
  );
  for (const { remove } of indexes) await client.query(remove);
  const { rowCount } = await client.query(`insert into ${table} ${rows}`);
  for (const { restore } of indexes) await client.query(restore);
  await client.query(`analyze ${table}; commit`);
  note(`Scale: ${rowCount} rows into ${table} in ${((performance.now() - started) / 1000).toFixed(1)} s`);
}
