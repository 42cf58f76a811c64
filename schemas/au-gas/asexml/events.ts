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
