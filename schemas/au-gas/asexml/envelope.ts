import { optional } from '../../core/layouts/field.ts';
import { oneOf, optionalText, text, word } from '../../core/layouts/fields.ts';
import { type Fields, objectOf } from '../../core/layouts/layout.ts';
import type { Envelope as AnyEnvelope } from '../../core/messages.ts';
import { gboId, timestamp } from '../registry/fields.ts';
import { Region } from '../registry/regions.ts';
import { EVENT } from './events.ts';
import { GROUPS, type Group, repeated, type Transaction } from './transaction.ts';

/** The kind of an aseXML file, whose transactions may each be another process's. */
export const ASEXML = 'asexml';

export const HEADER = {
  from: gboId('From'),
  to: gboId('To'),
  messageId: text('MessageID', 36),
  messageDate: timestamp('MessageDate'),
  group: word('TransactionGroup', GROUPS),
  priority: optional(word('Priority', ['High', 'Medium', 'Low'])),
  market: oneOf('Market', { WAGAS: 'Western Australia', SAGAS: 'South Australia', VICGAS: 'Victoria' }),
} satisfies Fields;

export const CONTAINER = {
  transactionId: text('@transactionID', 36),
  transactionDate: timestamp('@transactionDate'),
  initiatingTransactionId: optionalText('@initiatingTransactionID', 36),
} satisfies Fields;

const ACKNOWLEDGEMENT = {
  initiatingTransactionId: text('@initiatingTransactionID', 36),
  receiptId: optionalText('@receiptID', 36),
  receiptDate: timestamp('@receiptDate'),
  status: word('@status', ['Accept', 'Partial', 'Reject']),
  duplicate: optional(word('@duplicate', ['Yes', 'No'])),
  events: repeated('Event', { ...EVENT, severity: optionalText('@severity', 20) }, { most: 1000 }),
} satisfies Fields;

/** What an Australian message came in. */
export interface Envelope extends AnyEnvelope {
  region: Region;
  group?: Group;
}

/** Narrows the envelope of a stored message. It throws if the message is not Australian. */
export function auEnvelope(envelope: AnyEnvelope): Envelope {
  return { ...envelope, region: Region.parse(envelope.region) } as Envelope;
}

/** ICD 3.2.7. It goes in the group of the transaction that it answers. */
export const TRANSACTION_ACKNOWLEDGEMENT: Transaction<typeof ACKNOWLEDGEMENT> = {
  element: 'TransactionAcknowledgement',
  group: 'SORD',
  fields: ACKNOWLEDGEMENT,
  attributes: {},
  schema: objectOf(ACKNOWLEDGEMENT),
};

export const ACKNOWLEDGEMENT_FLOW = 'TACK';

/** ICD 3.2.7.1.3: a transaction's id is unique to its sender, and so serves as its idempotency key. */
export const keyOfTransaction = (id: string): string => `aseXML ${id}`;
