import { revisedSince } from '../../../rules/core/inbox/resending.ts';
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

export const nzServiceRequest: Process = {
  kind: SERVICE_REQUEST,
  right: 'service',
  confidential: true,
  readFile: readEiep6File,
  // A provider may go back to an update that it has since corrected.
  isNewInput: { RESFLT: revisedSince, SVUPDATE: revisedSince },
  // A message with an envelope is another market's.
  acknowledge: (answer) => (answer.messages[0]?.envelope ? [] : acknowledgeEiep6(answer)),
};
