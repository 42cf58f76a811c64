import { and, eq, isNull, or } from 'drizzle-orm';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import type { Db } from '../../core/connection.ts';
import { selectPage } from '../../core/paging.ts';
import { giepTransfers as transfers } from './tables.ts';

type TransferRow = typeof transfers.$inferSelect;

export async function insertTransfer(tx: Db, transfer: TransferRow): Promise<void> {
  await tx.insert(transfers).values(transfer);
}

/** What a participant sent, and what reached it, newest first. With no `party`, everyone's. */
export function selectTransfers(
  db: Db,
  party: string | undefined,
  paging: Paging,
): Promise<Page<TransferRow>> {
  const { fileId, sender, recipient, errorCode } = transfers;
  const where =
    party === undefined ? undefined : or(eq(sender, party), and(eq(recipient, party), isNull(errorCode)));
  return selectPage(db.select().from(transfers), { by: fileId, first: 'newest', where }, paging);
}
