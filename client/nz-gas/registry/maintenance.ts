import { readMaintenanceJson } from '../../../rules/nz-gas/registry/maintenance/read-json.ts';
import type { Receipt } from '../../../schemas/core/messages.ts';
import { NZ_REGISTRY } from '../../../schemas/nz-gas/registry/kind.ts';
import { MAINTENANCE, type MaintenanceType } from '../../../schemas/nz-gas/registry/maintenance.ts';
import { receiveMessage } from '../../core/inbox/receive.ts';
import { requireRole, type Session } from '../session.ts';

export function sendMaintenance(
  session: Session,
  type: MaintenanceType,
  body: unknown,
  idempotencyKey?: string,
): Promise<Receipt> {
  requireRole(session, [MAINTENANCE[type].role]);
  return receiveMessage(
    session,
    NZ_REGISTRY,
    readMaintenanceJson(type, body, session.user?.logon),
    idempotencyKey,
  );
}
