import { readMaintenanceJson } from '../../rules/nz-registry/maintenance/read-json.ts';
import type { Receipt } from '../../schemas/messages.ts';
import { NZ_REGISTRY } from '../../schemas/nz-registry/kind.ts';
import { MAINTENANCE, type MaintenanceType } from '../../schemas/nz-registry/maintenance.ts';
import { receiveMessage } from '../inbox/receive.ts';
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
