import type { FaultKind } from '../../core/faults.ts';
import { optional } from '../../core/layouts/field.ts';
import { digits, optionalText, word } from '../../core/layouts/fields.ts';
import type { Fields } from '../../core/layouts/layout.ts';

/** The fields of an `Event` element. */
export const EVENT = {
  class: optional(word('@class', ['Message', 'Application', 'Processing'])),
  severity: optional(word('@severity', ['Information', 'Warning', 'Error'])),
  code: digits('Code', 10),
  description: optionalText('Code/@description', 200),
  keyInfo: optionalText('KeyInfo', 80),
  context: optionalText('Context', 240),
  explanation: optionalText('Explanation', 1000),
} satisfies Fields;

/** A published event. Its description goes on the wire, where it must be the published text (HUB 2.6). */
export function event(code: number, description: string, remedy: string): FaultKind {
  return { code: String(code), message: description, remedy };
}

/** Events that any transaction can meet (ICD appendix B). */
export const COMMON_EVENTS = {
  tooBig: event(6, 'Message too big', 'Split it into messages of at most 2 MB.'),
  missing: event(201, 'Missing mandatory data item', 'Give it a value.'),
  invalid: event(202, 'Invalid XML element found', 'Correct the value.'),
  inactive: event(3018, 'Participant GBO Id is not active', 'Ask the operator why you are suspended.'),
  unknownSender: event(3407, 'Sending Participant GBO Id not found', 'Give your own GBO id in From.'),
  checksum: event(3662, 'Invalid MIRN checksum', 'Check both the MIRN and its checksum.'),
  unknownTransaction: event(
    5805,
    'Unknown Transaction',
    'Send a transaction from docs/reference/au-layouts.md, in its own group.',
  ),
} satisfies Record<string, FaultKind>;

/** Events that any transaction between two participants can meet (B2B appendices B and C). */
export const B2B_EVENTS = {
  notOurs: event(
    3602,
    'Recipient did not initiate Request',
    'Give the requester and its number as they were in the request.',
  ),
  notResponsible: event(
    3603,
    'Recipient is not responsible for the supplied MIRN',
    'Check the MIRN, and address the message to its network operator or its current retailer.',
  ),
  invalid: event(3673, 'Invalid data in aseXML field', 'Correct the value.'),
  recordCount: event(
    3665,
    'RecordCount element does not match number of records in CSV file',
    'Count the rows after the headings.',
  ),
  csvFormat: event(
    3666,
    'Data does not match the CSV format definition',
    'Follow the layout in docs/reference/au-layouts.md.',
  ),
  csvMissing: event(3670, 'Missing mandatory CSV field', 'Give it a value.'),
  csvInvalid: event(3672, 'Invalid data in CSV record', 'Correct the value.'),
} satisfies Record<string, FaultKind>;
