import { sql } from 'drizzle-orm';
import type { ResendRequest } from '../../../schemas/nz-gas/notification/api.ts';
import type { ResendAction } from '../../../schemas/nz-gas/notification/files.ts';
import { NZ_NOTIFICATION } from '../../../schemas/nz-gas/notification/kind.ts';
import type { Db } from '../../core/connection.ts';
import { awaitsVerdict } from '../../core/inbox/messages.ts';
import { messages } from '../../core/inbox/tables.ts';
import { type Delivered, messagesDelivered } from '../../core/mailbox/delivered.ts';
import { linesNotified } from './notifications.ts';

/** A sender's oldest undecided request to resend, up to a message. */
export async function nextResendRequest(
  db: Db,
  sender: string,
  throughId: number,
): Promise<{ id: number; type: ResendAction; raw: string; body: ResendRequest | null } | undefined> {
  const { id, raw } = messages;
  const [type, body] = [sql<ResendAction>`${messages.type}`, sql<ResendRequest | null>`${messages.body}`];
  const waiting = awaitsVerdict({ kinds: [NZ_NOTIFICATION], subjects: [sender], throughId });
  const [request] = await db
    .select({ id, type, raw, body })
    .from(messages)
    .where(waiting)
    .orderBy(id)
    .limit(1);
  return request;
}

/** The switch messages of some `types` that were delivered, or with no types the rows of the notifications. */
export function deliveredBefore(
  db: Db,
  { types, ...which }: Delivered & { types?: string[] },
): Promise<string[]> {
  return types ? messagesDelivered(db, types, which) : linesNotified(db, which);
}
