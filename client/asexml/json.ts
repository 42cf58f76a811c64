import { arrivalOf, type Delivery, type Inbound } from '../../rules/asexml/arrival.ts';
import { participantOf } from '../../rules/au-registry/participants.ts';
import { rawOf } from '../../rules/files/json.ts';
import { SPREADSHEET_TEXT, withTextWarnings, XML_TEXT } from '../../rules/inbox/changed-text.ts';
import type { Group } from '../../schemas/asexml/transaction.ts';
import type { Region } from '../../schemas/au-registry/regions.ts';
import { ENWAVE_TRANSFER } from '../../schemas/enwave-transfer/transfer.ts';
import type { Receipt } from '../../schemas/messages.ts';
import { receiveMessage } from '../inbox/receive.ts';
import type { Session } from '../session.ts';

export interface JsonMessage {
  region: Region;
  body: unknown;
  idempotencyKey?: string | undefined;
}

export function deliveryOf({ caller }: Session, { region, body }: JsonMessage, group?: Group): Delivery {
  return {
    sender: caller.code,
    envelope: { region, ...(group && { group }) },
    raw: rawOf(body),
  };
}

/** Sends an Australian message as JSON. It is ruled on, and others are told of it, just as if it were aseXML. */
export function sendAuMessage(session: Session, inbound: Inbound, message: JsonMessage): Promise<Receipt> {
  const arrival = arrivalOf(
    inbound,
    inbound.b2b ? withCodeOfAddressee(session, message) : message.body,
    deliveryOf(session, message, inbound.transaction?.group),
  );
  const format = inbound.kind === ENWAVE_TRANSFER ? SPREADSHEET_TEXT : XML_TEXT;
  return receiveMessage(session, inbound.kind, withTextWarnings(arrival, format), message.idempotencyKey);
}

/** `to` may be a GBO id, as in aseXML, or a participant's code. */
function withCodeOfAddressee({ store }: Session, { region, body }: JsonMessage): unknown {
  const to =
    body instanceof Object && 'to' in body && typeof body.to === 'string' && body.to.trim().toUpperCase();
  const code = to && participantOf({ market: store.market, region }, to);
  return code ? { ...body, to: code } : body;
}
