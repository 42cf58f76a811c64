import { and, eq, getTableColumns, isNull, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import { type Db, inBatches } from '../connection.ts';
import type { MessageRow, NewMessage } from './messages.ts';
import { messages } from './tables.ts';

/** The first of a message's parts that have no verdict yet. */
export function nextParts(db: Db, id: number, limit: number): Promise<{ id: number; subject: string }[]> {
  return db
    .select({ id: messages.id, subject: sql<string>`${messages.subject}` })
    .from(messages)
    .where(and(eq(messages.partOf, id), isNull(messages.decidedAt)))
    .orderBy(messages.id)
    .limit(limit);
}

export function decidedParts(db: Db, id: number): Promise<Pick<MessageRow, 'raw' | 'faults' | 'warnings'>[]> {
  const { raw, faults, warnings } = messages;
  return db
    .select({ raw, faults, warnings })
    .from(messages)
    .where(eq(messages.partOf, id))
    .orderBy(messages.id);
}

/** Stores parts in order, many to a parameter, which is far quicker than one for each cell. */
export async function insertParts(tx: Db, parts: NewMessage[]): Promise<void> {
  const columns = Object.entries(getTableColumns(messages)).filter(([key]) =>
    parts.some((part) => key in part),
  );
  const names = sql.raw(columns.map(([key]) => `"${toSnakeCase(key)}"`).join());
  const types = sql.raw(columns.map(([key, column]) => `"${key}" ${column.getSQLType()}`).join());
  for (const batch of inBatches(parts, 5000)) {
    const rows = batch.map((part) => ({ faults: [], warnings: [], records: 1, ...part }));
    await tx.execute(
      sql`insert into ${messages} (${names}) select * from json_to_recordset(${JSON.stringify(rows)}) as part(${types})`,
    );
  }
}
