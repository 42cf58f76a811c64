import { eiep6Acknowledgement } from '../../../rules/nz-gas/service-request/acknowledgement.ts';
import { readEiep6Json } from '../../../rules/nz-gas/service-request/arrival.ts';
import { readEiep6Rows } from '../../../rules/nz-gas/service-request/read-file.ts';
import type { Receipt } from '../../../schemas/core/messages.ts';
import { SERVICE_REQUEST } from '../../../schemas/core/service-request/request.ts';
import { EIEP6_FILES, type Eiep6Type } from '../../../schemas/nz-gas/service-request/messages.ts';
import { receiveMessage } from '../../core/inbox/receive.ts';
import type { Acknowledge, Process } from '../../core/process.ts';
import { inNz, requireRole, type Session } from '../session.ts';

export const readEiep6File: NonNullable<Process['readFile']> = (rows, { name, sender }) =>
  readEiep6Rows(rows, name, sender);

export const acknowledgeEiep6: Acknowledge = (answer) => [eiep6Acknowledgement(answer)];

export function sendEiep6Message(
  session: Session,
  type: Eiep6Type,
  body: unknown,
  idempotencyKey?: string,
): Promise<Receipt> {
  requireRole(session, EIEP6_FILES[type].senders);
  return receiveMessage(
    session,
    SERVICE_REQUEST,
    readEiep6Json(type, body, inNz(session).caller),
    idempotencyKey,
  );
}
