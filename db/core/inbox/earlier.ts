import { and, or, sql } from 'drizzle-orm';
import { among } from '../columns.ts';
import type { Db } from '../connection.ts';
import type { MessageRow } from './messages.ts';
import { messages } from './tables.ts';

export type Earlier = Pick<MessageRow, 'id' | 'kind' | 'subject' | 'sender' | 'idempotencyKey' | 'thread'>;

interface Names {
  ids: number[];
  /** A refused message gives up its thread. */
  threads: string[];
  keys: { sender: string; key: string }[];
}

/** The messages that go by any of some names, oldest first. */
export async function earlierMessages(db: Db, { ids, threads, keys }: Names): Promise<Earlier[]> {
  if (ids.length + threads.length + keys.length === 0) return [];
  const { id, kind, subject, sender, idempotencyKey, thread, faults } = messages;
  return db
    .select({ id, kind, subject, sender, idempotencyKey, thread })
    .from(messages)
    .where(
      or(
        among(id, ids),
        and(among(thread, threads), sql`${faults} = '[]'`),
        and(
          among(
            sender,
            keys.map((each) => each.sender),
          ),
          among(
            idempotencyKey,
            keys.map(({ key }) => key),
          ),
        ),
      ),
    )
    .orderBy(id);
}
