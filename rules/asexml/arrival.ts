import type { z } from 'zod';
import type { Envelope } from '../../schemas/asexml/envelope.ts';
import { COMMON_EVENTS } from '../../schemas/asexml/events.ts';
import type { Transaction } from '../../schemas/asexml/transaction.ts';
import type { XmlElement } from '../../schemas/asexml/xml.ts';
import { type Fault, type FaultKind, fault } from '../../schemas/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import type { Arrival, Lines } from '../../schemas/messages.ts';
import { validate } from '../../schemas/validate.ts';
import { elementsAt, valuesIn } from './transactions.ts';

/** One type of Australian message that Linepack takes, as JSON and perhaps as aseXML. */
export interface Inbound {
  type: string;
  title: string;
  /** The process that decides it. */
  kind: string;
  schema: z.ZodType<{ mirn: string } | { requestId: string }>;
  transaction?: Transaction;
  /** Events of its own for a field's bad value. */
  events?: Record<string, FaultKind>;
}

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
  { type, kind, schema, events = {} }: Inbound,
  input: unknown,
  { sender: _, ...delivery }: Delivery,
): Arrival {
  const common = { type, kind, ...delivery };
  const body = validate(schema, input);
  if (!body.ok)
    return {
      ...common,
      subject: null,
      faults: body.faults.map((found) => asEvent(found, events[found.field ?? ''])),
    };
  const { value } = body;
  return 'mirn' in value
    ? { ...common, subject: value.mirn, body: value }
    : { ...common, subject: value.requestId, refersTo: Number(value.requestId), body: value };
}

/** A fault of form, under the market's event for it. */
export function asEvent(
  found: Fault,
  invalid = COMMON_EVENTS.invalid,
  missing = COMMON_EVENTS.missing,
): Fault {
  const isMissing = found.code === GENERAL_FAULTS.missing.code;
  const detail =
    found.code === GENERAL_FAULTS.invalid.code || isMissing
      ? /: (.*)\.$/s.exec(found.message)?.[1]
      : found.message.slice(0, -1);
  return { ...found, ...fault(isMissing ? missing : invalid, found.field, detail), remedy: found.remedy };
}

export function readerOf(inbound: Inbound): TransactionReader {
  return (content, delivery) => {
    const { transaction } = inbound;
    if (!transaction || !isOf(transaction, content, delivery.envelope)) return null;
    const { values, lines } = valuesIn(content, transaction.fields);
    const arrival = arrivalOf(inbound, values, { ...delivery, lines });
    return arrival.faults
      ? { ...arrival, faults: arrival.faults.map((found) => withPath(found, transaction)) }
      : arrival;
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

/** In XML a field goes by its path. */
export function withPath(found: Fault, { fields }: Pick<Transaction, 'fields'>): Fault {
  const path = fields[found.field ?? '']?.label;
  return path ? { ...found, remedy: `${path}: ${found.remedy}` } : found;
}
