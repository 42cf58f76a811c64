import type { FaultKind } from '../../core/faults.ts';
import { event } from './events.ts';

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
