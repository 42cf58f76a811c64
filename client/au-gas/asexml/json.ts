import { arrivalOf, type Delivery, type Inbound } from '../../../rules/au-gas/asexml/arrival.ts';
import { readMeterDataJson } from '../../../rules/au-gas/registry/meter-data.ts';
import { participantOf } from '../../../rules/au-gas/registry/participants.ts';
import { rawOf } from '../../../rules/core/files/json.ts';
import { SPREADSHEET_TEXT, withTextWarnings, XML_TEXT } from '../../../rules/core/inbox/changed-text.ts';
import type { Group } from '../../../schemas/au-gas/asexml/transaction.ts';
import { ENWAVE_TRANSFER } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { AU_METER_DATA } from '../../../schemas/au-gas/registry/site.ts';
import type { Receipt } from '../../../schemas/core/messages.ts';
import { receiveMessage } from '../../core/inbox/receive.ts';
import { inMarket, type Session } from '../../core/session.ts';

export interface JsonMessage {
  region: Region;
  body: unknown;
  idempotencyKey?: string | undefined;
}

/** A region that the store does not run is refused. */
export function deliveryOf(session: Session, { region, body }: JsonMessage, group?: Group): Delivery {
  return {
    sender: inMarket(session, region).caller.code,
    envelope: { region, ...(group && { group }) },
    raw: rawOf(body),
  };
}

/** Sends an Australian message as JSON. It is ruled on, and others are told of it, just as if it were aseXML. */
export async function sendAuMessage(
  session: Session,
  inbound: Inbound,
  message: JsonMessage,
): Promise<Receipt> {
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
  const code = to && participantOf({ refData: store.refData, region }, to);
  return code ? { ...body, to: code } : body;
}

export async function sendMeterData(session: Session, message: JsonMessage): Promise<Receipt> {
  const arrival = readMeterDataJson(message.body, deliveryOf(session, message, 'MDMT'));
  return receiveMessage(session, AU_METER_DATA, arrival, message.idempotencyKey);
}
