import { getTableColumns, getTableName, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { ImportedIcp, ImportedSwitch } from '../../../schemas/nz-gas/import/import.ts';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import { cases, deadlines, timeline } from '../../core/cases/tables.ts';
import type { Db } from '../../core/connection.ts';
import { requestWakeups } from '../../core/inbox/relay.ts';
import { messages } from '../../core/inbox/tables.ts';
import { icpEvents } from '../registry/tables.ts';
import { switches } from '../switch/tables.ts';

/** Writes ICPs that the register does not have. Nobody is notified, and the relay starts open switches' workflows. */
export async function saveIcps(tx: Db, icps: ImportedIcp[]): Promise<void> {
  const all = icps.flatMap((each) => each.switches);
  const ofCases = <T>(list: (each: ImportedSwitch) => T[]): (T & { caseId: string })[] =>
    all.flatMap((each) => list(each).map((row) => ({ ...row, caseId: each.case.id })));
  await insertRows(
    tx,
    icpEvents,
    icps.flatMap(({ icp, history }) => history.map((event) => ({ icp, ...event }))),
  );
  await insertRows(
    tx,
    messages,
    ofCases((each) => each.messages).map((message) => ({
      ...message,
      kind: NZ_SWITCH,
      subject: message.body.icp,
      userReference: message.body.userReference,
      decidedAt: message.receivedAt,
      handedOverAt: message.receivedAt,
    })),
  );
  await insertRows(
    tx,
    cases,
    all.map(({ case: row, openedAt }) => ({ ...row, openedAt, viewers: Object.values(row.parties) })),
  );
  await insertRows(
    tx,
    switches,
    all.map((each) => each.switch),
  );
  await insertRows(
    tx,
    deadlines,
    ofCases((each) => each.switch.deadlines),
  );
  await insertRows(
    tx,
    timeline,
    ofCases((each) => each.timeline),
  );
  const open = icps.filter((each) => each.switches.some(({ case: { open } }) => open));
  await requestWakeups(
    tx,
    open.map(({ icp }) => ({ kind: NZ_SWITCH, subject: icp })),
  );
}

/** Inserts in order, as one parameter. Unlike `insertAll`, it leaves a column that no row has to its default. */
async function insertRows<T extends PgTable>(tx: Db, table: T, rows: T['$inferInsert'][]): Promise<void> {
  if (rows.length === 0) return;
  const columns = Object.entries(getTableColumns(table)).filter(([key]) => rows.some((row) => key in row));
  const names = sql.raw(columns.map(([key]) => `"${toSnakeCase(key)}"`).join());
  const types = sql.raw(columns.map(([key, column]) => `"${key}" ${column.getSQLType()}`).join());
  await tx.execute(sql`
    insert into ${table} (${names}) overriding system value
    select * from json_to_recordset(${JSON.stringify(rows)}) as given(${types})`);
}

/** A switch is named for its GNT, so messages need their ids before they are written. */
export async function reserveMessageIds(tx: Db, count: number): Promise<number[]> {
  const { rows } = await tx.execute<{ id: string }>(
    sql`select nextval(pg_get_serial_sequence(${getTableName(messages)}, 'id')) as id from generate_series(1, ${count}::int)`,
  );
  return rows.map(({ id }) => Number(id));
}

/** How many accepted switch messages each ICP has, if it has any. */
export async function switchMessageCounts(tx: Db, icps: string[]): Promise<Map<string, number>> {
  if (icps.length === 0) return new Map();
  const { rows } = await tx.execute<{ subject: string; count: number }>(sql`
    select subject, count(*)::int from ${messages}
    where kind = ${NZ_SWITCH} and subject = any(${sql.param(icps)}) and case_id is not null group by subject`);
  return new Map(rows.map(({ subject, count }) => [subject, count]));
}

/** The planner has no statistics of what is being loaded, and would read all of it again for each batch. */
export async function keepToIndexes(tx: Db): Promise<void> {
  await tx.execute(sql`set local enable_seqscan = off`);
}

/** Tables that were empty a moment ago would otherwise be queried as if they still were. */
export async function refreshStatistics(tx: Db): Promise<void> {
  await tx.execute(sql`analyze ${icpEvents}, ${messages}, ${cases}, ${switches}, ${deadlines}, ${timeline}`);
}
