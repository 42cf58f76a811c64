import { randomBytes } from 'node:crypto';
import { and, desc, eq, isNotNull, isNull, sql } from 'drizzle-orm';
import type { DocumentMail, Download, Mail, MailboxQuery, WaitingMail } from '../../../schemas/core/files.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import { appending, writer } from '../bulk.ts';
import { type Db, only } from '../connection.ts';
import { messages } from '../inbox/tables.ts';
import { selectPage } from '../paging.ts';
import { findRow, highestOf } from '../select.ts';
import { readDocument } from './documents.ts';
import { mail } from './tables.ts';

export interface Posted extends Pick<Mail, 'name' | 'type' | 'sentAt'> {
  position: number;
}

const posted = (recipient: string) => and(eq(mail.recipient, recipient), isNotNull(mail.position));

export const sendMail: (tx: Db, items: (Mail | DocumentMail)[]) => Promise<void> = writer(appending(mail));

/** Sends one item, and gives its id. */
export async function sendItem(tx: Db, item: Mail): Promise<number> {
  return only(await tx.insert(mail).values(item).returning({ id: mail.id })).id;
}

export const isUnposted = and(isNull(mail.position), isNull(mail.batchId));

export function unpostedMail(tx: Db, recipient: string): Promise<WaitingMail[]> {
  const { id, name, type, timeNamed, sentAt, resent } = mail;
  return tx
    .select({ id, name, type, timeNamed, sentAt, resent, sender: messages.sender })
    .from(mail)
    .leftJoin(messages, eq(messages.id, mail.messageId))
    .where(and(eq(mail.recipient, recipient), isUnposted))
    .orderBy(mail.id);
}

export async function lastPosition(db: Db, recipient: string): Promise<number> {
  return (await highestOf(db, mail.position, posted(recipient))) ?? 0;
}

export async function lastPostedName(tx: Db, recipient: string, type: string): Promise<string | undefined> {
  const [last] = await tx
    .select({ name: mail.name })
    .from(mail)
    .where(and(posted(recipient), eq(mail.type, type), mail.timeNamed))
    .orderBy(desc(mail.position))
    .limit(1);
  return last?.name;
}

/** Gives items their final names and the next places in a mailbox, which the caller has locked. */
export async function post(tx: Db, recipient: string, items: { id: number; name: string }[]): Promise<void> {
  const last = await lastPosition(tx, recipient);
  const ids = sql.param(items.map(({ id }) => id));
  const names = sql.param(items.map(({ name }) => name));
  await tx
    .update(mail)
    .set({ name: sql`item.name`, position: sql`${last} + item.place` })
    .from(sql`unnest(${ids}::bigint[], ${names}::text[]) with ordinality as item(id, name, place)`)
    .where(sql`${mail.id} = item.id`);
}

export function selectMail(db: Db, recipient: string, query: MailboxQuery): Promise<Page<Posted>> {
  const { position, name, type, sentAt } = mail;
  const select = db.select({ position: sql`${position}`.mapWith(Number), name, type, sentAt }).from(mail);
  const where = and(posted(recipient), query.type ? eq(type, query.type) : undefined);
  return selectPage(select, { by: position, first: query.order ?? 'oldest', where }, query);
}

export async function findMail(db: Db, recipient: string, position: number): Promise<Download | undefined> {
  const row = await findRow(db, mail, eq(mail.recipient, recipient), eq(mail.position, position));
  return row && contentOf(db, row);
}

type MailRow = typeof mail.$inferSelect;

export async function contentOf(db: Db, { name, content, documentId }: MailRow): Promise<Download> {
  return { name, content: documentId === null ? (content ?? '') : await readDocument(db, documentId) };
}

/** The same bytes, as a new item. */
export async function resendMail(tx: Db, { id: _, ...item }: MailRow, sentAt: Date): Promise<void> {
  await tx.insert(mail).values({ ...item, sentAt, position: null, batchId: null, resent: true });
}

/** For an outgoing message's own id, which must be known before its row is written. */
export function newMailId(): string {
  return randomBytes(10).toString('hex').toUpperCase();
}
