import { and, eq, not, notExists, sql } from 'drizzle-orm';
import { NZ_NOTIFICATION } from '../../../schemas/nz-gas/notification/kind.ts';
import { among } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { messages } from '../../core/inbox/tables.ts';
import { mail } from '../../core/mailbox/tables.ts';

/** The oldest accepted request to resend, of those that came by file, that no mail answers yet. */
export async function nextResendRequest(
  db: Db,
  except: number[] = [],
): Promise<{ id: number; type: string; sender: string; raw: string } | undefined> {
  const { id, type, sender, raw } = messages;
  const answer = db
    .select({ id: mail.id })
    .from(mail)
    .where(and(eq(mail.messageId, id), mail.resent));
  const [request] = await db
    .select({ id, type, sender, raw })
    .from(messages)
    .where(
      and(
        eq(messages.kind, NZ_NOTIFICATION),
        sql`${messages.faults} = '[]'`,
        notExists(answer),
        not(among(id, except)),
      ),
    )
    .orderBy(id)
    .limit(1);
  return request;
}
