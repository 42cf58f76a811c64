import {
  CONTAINER,
  type Envelope,
  keyOfTransaction,
  TRANSACTION_ACKNOWLEDGEMENT,
} from '../../../schemas/au-gas/asexml/envelope.ts';
import { COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import { AU_EXCHANGE } from '../../../schemas/au-gas/exchange/kind.ts';
import { atLine, fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { SERVICE_REQUEST } from '../../../schemas/core/service-request/request.ts';
import type { Delivery, TransactionReader } from './arrival.ts';
import { locatedRecordIn } from './records.ts';

export function readTransaction(
  container: XmlElement,
  raw: string,
  within: Envelope,
  { sender, readers }: { sender: string; readers: TransactionReader[] },
): Arrival {
  const contents = container.children;
  const ids = locatedRecordIn(container, CONTAINER);
  const given = ids.ok
    ? ids.value.transactionId
    : CONTAINER.transactionId.schema.safeParse(container.attributes.transactionID).data;
  const envelope = { ...within, ...(given && { transactionId: given }) };
  const known = readContents(contents, readers, { sender, envelope, raw });
  const common = {
    raw,
    envelope,
    userReference: given,
    ...(given && { idempotencyKey: keyOfTransaction(given) }),
  };
  if (ids.ok && known) return { ...known, ...common };
  const unknown = fault(
    COMMON_EVENTS.unknownTransaction,
    null,
    `${quote(contents[0]?.name ?? '')} in the group ${within.group}`,
  );
  const faults = ids.ok ? atLine(container.source?.line ?? 1, [unknown]) : ids.faults;
  return { ...common, type: known?.type ?? 'Unknown', subject: null, faults };
}

function readContents(
  contents: XmlElement[],
  readers: TransactionReader[],
  delivery: Delivery,
): Arrival | null {
  for (const content of contents)
    for (const read of readers) {
      const arrival = read(content, delivery);
      if (arrival) return arrival;
    }
  return null;
}

/**
 * One for another participant is passed on, and may reject a service request. One of the operator's own
 * notices changes nothing (ICD 3.2.7.2), but the operator should see a rejection.
 */
export function readAcknowledgement(
  from: XmlElement,
  raw: string,
  envelope: Envelope,
  sender: string,
): Arrival {
  const record = locatedRecordIn(from, TRANSACTION_ACKNOWLEDGEMENT.fields);
  const common = { type: from.name, raw, subject: null };
  if (!record.ok) return { ...common, faults: record.faults };
  const { status, initiatingTransactionId: transactionId, events } = record.value;
  // An order that a transfer implies goes out under its number in the inbox.
  if (envelope.to || /^\d+$/.test(transactionId)) {
    const acknowledges = {
      sender: envelope.to ?? OPERATOR,
      transactionId,
      key: keyOfTransaction(transactionId),
      kind: SERVICE_REQUEST,
    };
    return { ...common, kind: AU_EXCHANGE, subject: sender, envelope, body: record.value, acknowledges };
  }
  const detail = `${transactionId}, with the events ${events.map(({ code }) => code).join(', ') || 'none'}`;
  const warnings =
    status === 'Accept'
      ? []
      : atLine(from.source?.line ?? 1, [fault(GENERAL_FAULTS.rejectedByRecipient, null, detail)]);
  return { ...common, faults: [], warnings };
}
