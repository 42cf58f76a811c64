import { arrivalOf, type Delivery, type Inbound } from '../../rules/asexml/arrival.ts';
import type { Group } from '../../schemas/asexml/transaction.ts';
import type { Region } from '../../schemas/au-registry/regions.ts';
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
    raw: JSON.stringify(body ?? null),
  };
}

/** Sends an Australian message as JSON. It is ruled on, and others are told of it, just as if it were aseXML. */
export function sendAuMessage(session: Session, inbound: Inbound, message: JsonMessage): Promise<Receipt> {
  const arrival = arrivalOf(inbound, message.body, deliveryOf(session, message, inbound.transaction?.group));
  return receiveMessage(session, inbound.kind, arrival, message.idempotencyKey);
}
