import { inArray } from 'drizzle-orm';
import type { Consumption } from '../../schemas/au-registry/meter-data.ts';
import type { MeterRead } from '../../schemas/au-registry/site.ts';
import type { Db } from '../connection.ts';
import { messages } from '../inbox/tables.ts';

/** The register keeps a few columns of a read. The inbox has the whole row, by its message's id. */
export async function loadReadRows(db: Db, reads: MeterRead[]): Promise<Map<number, Consumption>> {
  if (reads.length === 0) return new Map();
  const ids = reads.map(({ messageId }) => messageId);
  const rows = await db
    .select({ id: messages.id, body: messages.body })
    .from(messages)
    .where(inArray(messages.id, ids));
  return new Map(rows.map(({ id, body }) => [id, body as Consumption]));
}
