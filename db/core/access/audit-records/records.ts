import type { Actor, AuditEntry } from '../../../../schemas/core/access/audit.ts';
import { appending, writer } from '../../bulk.ts';
import type { Db } from '../../connection.ts';
import { auditRecords } from './tables.ts';

const addRecords = writer(appending(auditRecords));

export function recordAudit(tx: Db, actor: Actor, entries: AuditEntry[]): Promise<void> {
  return addRecords(
    tx,
    entries.map((entry) => ({ ...actor, ...entry })),
  );
}
