import { setImmediate } from 'node:timers/promises';
import { type SQL, sql } from 'drizzle-orm';
import { type Period, TIME_ZONES } from '../../../schemas/core/time.ts';
import type { EventType } from '../../../schemas/nz-gas/registry/events.ts';
import type { Db } from '../../core/connection.ts';
import { icpEvents } from '../registry/tables.ts';

/** Enough that neither side often waits for the other, and few enough to be garbage while still in the young heap. */
const ROWS_AT_A_TIME = 1000;

let cursors = 0;

/** Reads a query of any size through a cursor. The database works on each batch while the last is used. */
export async function* batchesOf<T>(tx: Db, query: SQL): AsyncGenerator<T[]> {
  cursors += 1;
  const cursor = sql.identifier(`report_${cursors}`);
  await tx.execute(sql`declare ${cursor} no scroll cursor for ${query}`);
  const fetch = async (): Promise<T[]> =>
    (await tx.execute(sql`fetch ${sql.raw(String(ROWS_AT_A_TIME))} from ${cursor}`)).rows as T[];
  for (let rows = await fetch(); rows.length > 0; ) {
    const next = rows.length < ROWS_AT_A_TIME ? Promise.resolve([]) : fetch();
    // It may fail before it is awaited, or after its reader has given up.
    next.catch(() => {});
    // Lets the request leave, and other callers in, before this batch is worked on.
    await setImmediate();
    yield rows;
    rows = await next;
  }
}

/** The same, with each row as JSON has it: dates as text, and nothing for a null. */
export async function* recordsOf<T>(tx: Db, query: SQL): AsyncGenerator<T[]> {
  const asJson = sql`select json_strip_nulls(to_json(found)) as record from (${query}) as found`;
  for await (const rows of batchesOf<{ record: T }>(tx, asJson)) yield rows.map(({ record }) => record);
}

const ZONE = sql.raw(`'${TIME_ZONES.nz}'`);

/** What New Zealand's clocks showed, to the second. */
export const localMoment = (instant: SQL): SQL =>
  sql`date_trunc('second', (${instant})::timestamptz at time zone ${ZONE})`;

export const localDate = (instant: SQL): SQL => sql`((${instant})::timestamptz at time zone ${ZONE})::date`;

export const within = (date: SQL, { from, to }: Period): SQL =>
  sql`${date} between ${from ?? '-infinity'}::date and ${to ?? 'infinity'}::date`;

/** A list left out lets everything through. */
export const among = (value: SQL, list: readonly string[] | undefined): SQL =>
  list ? sql`${value} = any(${sql.param(list)}::text[])` : sql`true`;

/** The event types that hold each parameter. Before the uplift a placeholder names the meter owner. */
const HELD_BY = {
  distributor: ['network'],
  gasGate: ['network'],
  retailer: ['retailer'],
  meterOwner: ['retailer', 'placeholder'],
  status: ['status'],
} satisfies Record<string, EventType[]>;

/** A parameter of an ICP on a date. */
export const valueOn = (key: keyof typeof HELD_BY, icp: SQL, date: SQL): SQL => sql`(
  select held."values"->>${key}::text from ${icpEvents} held
  where held.icp = ${icp} and held.type in ${HELD_BY[key]} and held.state = 'active' and held.event_date <= ${date}
  order by held.event_date desc, held.type desc limit 1)`;
