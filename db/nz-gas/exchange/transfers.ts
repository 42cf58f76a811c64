import { and, desc, eq, isNull, lt, or, sql } from 'drizzle-orm';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import { NZ_EXCHANGE, type Posting } from '../../../schemas/nz-gas/exchange/kind.ts';
import type { Db } from '../../core/connection.ts';
import { awaitsVerdict } from '../../core/inbox/messages.ts';
import { files, messages } from '../../core/inbox/tables.ts';
import { toPage } from '../../core/paging.ts';
import { giepTransfers as transfers } from './tables.ts';

type TransferRow = typeof transfers.$inferSelect;

export interface Waiting extends Posting {
  messageId: number;
  fileId: number;
  sender: string;
  name: string;
  bytes: Buffer;
  arrivedAt: Date;
}

/** The oldest file in a sender's outbox, if it came no later than a message. */
export async function nextInOutbox(tx: Db, sender: string, throughId: number): Promise<Waiting | undefined> {
  const [row] = await tx
    .select({
      messageId: messages.id,
      fileId: files.id,
      sender: files.sender,
      name: files.name,
      bytes: files.bytes,
      arrivedAt: files.receivedAt,
      check: sql<boolean>`(${messages.body} -> 'check')::boolean`,
    })
    .from(messages)
    .innerJoin(files, eq(files.id, messages.fileId))
    .where(awaitsVerdict({ kinds: [NZ_EXCHANGE], subjects: [sender], throughId }))
    .orderBy(messages.id)
    .limit(1);
  return row;
}

export async function insertTransfer(tx: Db, transfer: TransferRow): Promise<void> {
  await tx.insert(transfers).values(transfer);
}

/** What a participant sent, and what reached it, newest first. With no `party`, everyone's. */
export async function selectTransfers(
  db: Db,
  party: string | undefined,
  { limit, after }: Paging,
): Promise<Page<TransferRow>> {
  const rows = await db
    .select()
    .from(transfers)
    .where(
      and(
        party === undefined
          ? undefined
          : or(eq(transfers.sender, party), and(eq(transfers.recipient, party), isNull(transfers.errorCode))),
        after === undefined ? undefined : lt(transfers.fileId, after),
      ),
    )
    .orderBy(desc(transfers.fileId))
    .limit(limit + 1);
  return toPage(rows, limit, ({ fileId }) => fileId);
}
