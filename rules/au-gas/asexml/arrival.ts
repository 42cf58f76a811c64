import type { z } from 'zod';
import type { Envelope } from '../../../schemas/au-gas/asexml/envelope.ts';
import { B2B_EVENTS, COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { Transaction } from '../../../schemas/au-gas/asexml/transaction.ts';
import type { XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import { REGIONS } from '../../../schemas/au-gas/registry/regions.ts';
import { type FaultKind, fault } from '../../../schemas/core/faults.ts';
import type { Arrival, Lines } from '../../../schemas/core/messages.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { asEvent, withPath, withVersion } from './events.ts';
import { elementsAt, valuesIn } from './transactions.ts';

/** One type of Australian message that Linepack takes, as JSON and perhaps as aseXML. */
export interface Inbound {
  type: string;
  title: string;
  /** The process that decides it. */
  kind: string;
  schema: z.ZodType<object>;
  transaction?: Transaction;
  /** Events of its own for a field's bad value. */
  events?: Record<string, FaultKind>;
  /** It goes from one participant to another, whom its body names as `to`. In aseXML that is the header's To. */
  b2b?: boolean;
  /** Where it is decided: at its `mirn`, or with the request that its `requestId` names, unless given. */
  place?(body: never, delivery: Delivery): Placing;
}

export type Placing = { subject: string } & Pick<Arrival, 'refersTo' | 'thread' | 'follows'>;

/** Where and how a message came. */
export interface Delivery {
  sender: string;
  envelope: Envelope;
  raw: string;
  lines?: Lines;
}

/** Reads one transaction of an aseXML message, or gives null if it is of another kind. */
export type TransactionReader = (content: XmlElement, delivery: Delivery) => Arrival | null;

export function arrivalOf(
  { type, kind, schema, events = {}, b2b, place = placeOf }: Inbound,
  input: unknown,
  delivery: Delivery,
): Arrival {
  const { sender: _, ...delivered } = delivery;
  const common = { type, kind, ...delivered };
  const body = validate(schema, input);
  if (body.ok) return { ...common, ...place(body.value as never, delivery), body: body.value };
  const invalid = b2b ? B2B_EVENTS.invalid : undefined;
  const faults = body.faults.map((found) => asEvent(found, events[found.field ?? ''] ?? invalid));
  return { ...common, subject: null, faults };
}

function placeOf(body: { mirn: string } | { requestId: string }): Placing {
  return 'mirn' in body
    ? { subject: body.mirn }
    : { subject: body.requestId, refersTo: Number(body.requestId) };
}

export function readerOf(inbound: Inbound): TransactionReader {
  return (content, delivery) => {
    const { transaction } = inbound;
    if (!transaction || !isOf(transaction, content, delivery.envelope)) return null;
    const { values, lines } = valuesIn(content, transaction.fields);
    const { to } = delivery.envelope;
    if (to && !inbound.b2b) {
      const remedy = `Address it to ${REGIONS[delivery.envelope.region].operator}.`;
      const faults = [fault(COMMON_EVENTS.invalid, 'to', `${inbound.type} is for the operator`, remedy)];
      return { type: inbound.type, kind: inbound.kind, raw: delivery.raw, lines, subject: null, faults };
    }
    const arrival = arrivalOf(inbound, { ...values, ...(to && { to }) }, { ...delivery, lines });
    if (!arrival.faults) return arrival;
    const faults = arrival.faults.map((found) => withPath(found, transaction));
    return { ...arrival, faults: withVersion(faults, content, transaction) };
  };
}

/** One element may carry several kinds of transaction, each under a child of its own. */
export function isOf(
  { element, group, attributes }: Transaction,
  content: XmlElement,
  envelope: Envelope,
): boolean {
  const variant = Object.keys(attributes).find((name) => name !== element && !attributes[name]?.['xsi:type']);
  return (
    content.name === element &&
    envelope.group === group &&
    (!variant || elementsAt(content, variant).length > 0)
  );
}
