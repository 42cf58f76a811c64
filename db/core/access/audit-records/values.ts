import type { Db } from '../../connection.ts';
import { auditRecords } from './tables.ts';

/** The categories, or the actions, that records have been stored with. */
export async function storedAuditValues(db: Db, column: 'category' | 'action'): Promise<string[]> {
  const rows = await db.selectDistinct({ value: auditRecords[column] }).from(auditRecords);
  return rows.map(({ value }) => value);
}
