import type { FaultKind } from '../../core/faults.ts';
import { COMMON_EVENTS, event } from '../asexml/events.ts';

/** SA/WA ICD 3.4.2.5. A `.DUP` has the same columns. */
export const CSV_ACKNOWLEDGEMENT = {
  types: { ACK: 'CSVACK', DUP: 'CSVDUP' },
  columns: ['RECEIPT_DATETIME', 'STATUS', 'EVENT_CODE', 'EVENT_DESCRIPTION', 'CONTEXT'],
} as const;

/** The events of a CSV file as a whole, with their published descriptions (SA/WA ICD appendix B). */
export const CSV_EVENTS = {
  notZip: event(5, 'Uncompression failure', 'Send a ZIP that holds one file.'),
  tooBig: COMMON_EVENTS.tooBig,
  malformed: event(5610, 'Malformed CSV', 'Correct the file, and send it under a new name.'),
  duplicateName: event(5800, 'Duplicate zip filename', 'To send a new file, give it a new name.'),
  namesDiffer: event(5801, 'Zip filename is not the same as the csv filename', 'Name the two alike.'),
  notCsv: event(5802, 'csv message does not end with .CSV', 'Give it the extension .CSV, in capitals.'),
  wrongInitiator: event(
    5803,
    'Initiator GBO ID in the filename does not match the user directory',
    'Put your own GBO id after the flow.',
  ),
  wrongRecipient: event(
    5804,
    'Recipient GBO ID in the filename does not match GRMS id',
    'Address it to WAGMO in WA, or to REMCO in SA.',
  ),
  unknownTransaction: COMMON_EVENTS.unknownTransaction,
  inactive: event(5806, 'Initiator GBO ID is not active in the market', COMMON_EVENTS.inactive.remedy),
  duplicateId: event(5807, 'Duplicate unique ID in filename', 'Give each file an id of its own.'),
  invalidId: event(5808, 'Invalid unique ID in filename', 'Use 1 to 14 capitals or digits.'),
} satisfies Record<string, FaultKind>;
