import { eq, sql } from 'drizzle-orm';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Db } from '../../core/connection.ts';
import { files, messages } from '../../core/inbox/tables.ts';

/** Who sent an accepted submission and how, and what it has been warned of. */
export interface Warned {
  sender: string;
  /** Null for one sent as JSON. */
  fileName: string | null;
  warnings: Fault[];
}

export async function findWarned(db: Db, messageId: number): Promise<Warned | undefined> {
  const [row] = await db
    .select({ sender: messages.sender, fileName: files.name, warnings: messages.warnings })
    .from(messages)
    .leftJoin(files, eq(files.id, messages.fileId))
    .where(eq(messages.id, messageId));
  return row;
}

export async function addWarnings(tx: Db, messageId: number, warnings: Fault[]): Promise<void> {
  await tx
    .update(messages)
    .set({ warnings: sql`${messages.warnings} || ${JSON.stringify(warnings)}::jsonb` })
    .where(eq(messages.id, messageId));
}
