import { and, asc, desc, eq, gt, isNotNull, isNull, lt, max, sql } from 'drizzle-orm';
import type { DocumentMail, Download, Mail, MailboxQuery } from '../../schemas/files.ts';
import type { Page } from '../../schemas/paging.ts';
import { type Db, inBatches, only } from '../connection.ts';
import { toPage } from '../paging.ts';
import { readDocument } from './documents.ts';
import { mail } from './tables.ts';

export interface Posted extends Pick<Mail, 'name' | 'type' | 'sentAt'> {
  position: number;
}

const posted = (recipient: string) => and(eq(mail.recipient, recipient), isNotNull(mail.position));

export async function sendMail(tx: Db, items: (Mail | DocumentMail)[]): Promise<void> {
  for (const batch of inBatches(items)) await tx.insert(mail).values(batch);
}

export function unpostedMail(
  tx: Db,
  recipient: string,
): Promise<({ id: number } & Pick<Mail, 'name' | 'type' | 'timeNamed'>)[]> {
  return tx
    .select({ id: mail.id, name: mail.name, type: mail.type, timeNamed: mail.timeNamed })
    .from(mail)
    .where(and(eq(mail.recipient, recipient), isNull(mail.position)))
    .orderBy(mail.id);
}

export async function lastPostedName(tx: Db, recipient: string, type: string): Promise<string | undefined> {
  const { name } = only(
    await tx
      .select({ name: max(mail.name) })
      .from(mail)
      .where(and(posted(recipient), eq(mail.type, type))),
  );
  return name ?? undefined;
}

/** Gives items their final names and the next places in a mailbox, which the caller has locked. */
export async function post(tx: Db, recipient: string, items: { id: number; name: string }[]): Promise<void> {
  const { last } = only(
    await tx
      .select({ last: max(mail.position) })
      .from(mail)
      .where(posted(recipient)),
  );
  const ids = sql.param(items.map(({ id }) => id));
  const names = sql.param(items.map(({ name }) => name));
  await tx
    .update(mail)
    .set({ name: sql`item.name`, position: sql`${last ?? 0} + item.place` })
    .from(sql`unnest(${ids}::bigint[], ${names}::text[]) with ordinality as item(id, name, place)`)
    .where(sql`${mail.id} = item.id`);
}

export async function selectMail(
  db: Db,
  recipient: string,
  { type, order, after, limit }: MailboxQuery,
): Promise<Page<Posted>> {
  const [beyond, direction] = order === 'newest' ? [lt, desc] : [gt, asc];
  const rows = await db
    .select({
      position: sql`${mail.position}`.mapWith(Number),
      name: mail.name,
      type: mail.type,
      sentAt: mail.sentAt,
    })
    .from(mail)
    .where(
      and(
        posted(recipient),
        after === undefined ? undefined : beyond(mail.position, after),
        type ? eq(mail.type, type) : undefined,
      ),
    )
    .orderBy(direction(mail.position))
    .limit(limit + 1);
  return toPage(rows, limit, ({ position }) => position);
}

export async function findMail(db: Db, recipient: string, position: number): Promise<Download | undefined> {
  const [row] = await db
    .select()
    .from(mail)
    .where(and(eq(mail.recipient, recipient), eq(mail.position, position)));
  return row && contentOf(db, row);
}

type MailRow = typeof mail.$inferSelect;

export async function contentOf(db: Db, { name, content, documentId }: MailRow): Promise<Download> {
  return { name, content: documentId === null ? (content ?? '') : await readDocument(db, documentId) };
}

/** The same bytes, as a new item. */
export async function resendMail(tx: Db, { id: _, ...item }: MailRow, sentAt: Date): Promise<void> {
  await tx.insert(mail).values({ ...item, sentAt, position: null });
}
