import { eiep6Acknowledgement } from '../../rules/service-request/nz/acknowledgement.ts';
import { readEiep6Json } from '../../rules/service-request/nz/arrival.ts';
import { readEiep6Rows } from '../../rules/service-request/nz/read-file.ts';
import type { Receipt } from '../../schemas/messages.ts';
import { EIEP6_FILES, type Eiep6Type } from '../../schemas/service-request/nz/messages.ts';
import { SERVICE_REQUEST } from '../../schemas/service-request/request.ts';
import { receiveMessage } from '../inbox/receive.ts';
import type { Process } from '../process.ts';
import { requireRole, type Session } from '../session.ts';

export const readEiep6File: NonNullable<Process['readFile']> = (rows, { name, sender }) =>
  readEiep6Rows(rows, name, sender);

export const acknowledgeEiep6: Process['acknowledge'] = (answer) => [eiep6Acknowledgement(answer)];

export function sendEiep6Message(
  session: Session,
  type: Eiep6Type,
  body: unknown,
  idempotencyKey?: string,
): Promise<Receipt> {
  requireRole(session, EIEP6_FILES[type].senders);
  return receiveMessage(session, SERVICE_REQUEST, readEiep6Json(type, body, session.caller), idempotencyKey);
}
