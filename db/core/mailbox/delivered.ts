import { and, eq, gte, inArray, isNotNull, like, lt, not, or, type SQL, sql } from 'drizzle-orm';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import { among } from '../columns.ts';
import { type Db, only } from '../connection.ts';
import { selectPage } from '../paging.ts';
import { valuesOf } from '../select.ts';
import { isUnposted } from './mail.ts';
import { mail } from './tables.ts';

/** A participant's mail from one instant up to, but not including, another. */
export interface Delivered {
  recipient: string;
  start: Date;
  end: Date;
  /** The ids of items that count too, though they are yet to be posted. */
  due?: number[];
}

const isDelivered = sql<boolean>`(${mail.position} is not null or ${mail.batchId} is not null)`;

/** The name and time are final only once an item is delivered, alone or in a batch. */
export const whereabouts = { name: mail.name, sentAt: mail.sentAt, delivered: isDelivered };

/** First deliveries only, so that nothing sent again is counted twice. */
export function deliveredWithin({ recipient, start, end, due = [] }: Delivered): SQL | undefined {
  const within = and(gte(mail.sentAt, start), lt(mail.sentAt, end), isDelivered);
  return and(
    eq(mail.recipient, recipient),
    or(within, due.length > 0 ? among(mail.id, due) : undefined),
    not(mail.resent),
  );
}

/** The messages passed on to a participant, one to an item, oldest first. */
export async function messagesDelivered(db: Db, types: string[], which: Delivered): Promise<string[]> {
  const passedOn = and(deliveredWithin(which), inArray(mail.type, types), isNotNull(mail.messageId));
  return (await valuesOf(db, mail.content, passedOn, mail.id)).map((content) => content ?? '');
}

/** A participant's files of one type that have an identifier in a cell, newest first. */
export function mailMentioning(
  db: Db,
  { recipient, type, identifier }: { recipient: string; type: string; identifier: string },
  paging: Paging,
): Promise<Page<{ id: number; content: string | null; name: string; sentAt: Date; delivered: boolean }>> {
  const select = db.select({ id: mail.id, content: mail.content, ...whereabouts }).from(mail);
  const where = and(
    eq(mail.recipient, recipient),
    eq(mail.type, type),
    or(isNotNull(mail.position), isUnposted),
    not(mail.resent),
    like(mail.content, `%,${identifier},%`),
  );
  return selectPage(select, { by: mail.id, first: 'newest', where }, paging);
}

export async function placeOf(db: Db, id: number): Promise<{ position: number | null; name: string }> {
  return only(
    await db.select({ position: mail.position, name: mail.name }).from(mail).where(eq(mail.id, id)),
  );
}
