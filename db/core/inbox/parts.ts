import { and, eq, isNull, sql } from 'drizzle-orm';
import { appending, writer } from '../bulk.ts';
import type { Db } from '../connection.ts';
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

export const insertParts: (tx: Db, parts: NewMessage[]) => Promise<void> = writer(appending(messages));
