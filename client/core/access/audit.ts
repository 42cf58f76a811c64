import { insertAudit, recordAudit, selectAudit } from '../../../db/core/access/audit.ts';
import type { Db } from '../../../db/core/connection.ts';
import type { AuditView } from '../../../schemas/core/access/api.ts';
import type { Actor, AuditEntry } from '../../../schemas/core/access/audit.ts';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import { requireSupervisor, type Session, whoIs } from '../session.ts';

/** Adds to a company's audit trail: the caller's own, unless another is named. */
export function audit(
  tx: Db,
  session: Session,
  action: string,
  company = session.caller.code,
): Promise<void> {
  return insertAudit(tx, { at: session.now, company, by: whoIs(session), action });
}

export function actorOf(session: Session, company = session.caller.code): Actor {
  return { at: session.now, company, by: whoIs(session), logon: session.user?.logon ?? null };
}

/** Adds to a company's audit trail, and to the classed records that can be searched. */
export async function auditEvent(
  tx: Db,
  session: Session,
  entry: AuditEntry,
  company?: string,
): Promise<void> {
  await audit(tx, session, entry.summary, company);
  await recordAudit(tx, actorOf(session, company), [entry]);
}

export async function listAudit(session: Session, company: string, paging: Paging): Promise<Page<AuditView>> {
  requireSupervisor(session, company);
  const page = await selectAudit(session.engine.db, company, paging);
  return {
    ...page,
    items: page.items.map(({ id, at, by, action }) => ({ id: String(id), at: at.toISOString(), by, action })),
  };
}
