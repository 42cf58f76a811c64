import { optional } from '../../core/layouts/field.ts';
import { code, date, digits, oneOf, optionalText, time, whole } from '../../core/layouts/fields.ts';
import { layout } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { userReference } from './parameters.ts';

/** The specification names no file types for these, so the codes are Linepack's own. */
export const FILE_TYPES = {
  switchRequest: (message: string): string => `RQSWITCH${message}`,
  switchDelivery: (message: string): string => `RSSWITCH${message}`,
  acknowledgement: 'RSACK',
};

/** The first row of every registry file (section 3.13). */
export const HEADER = layout('HDR', {
  fileType: code('File Type', 12),
  sender: participantCode('Sender'),
  recipient: participantCode('Recipient'),
  createdOn: date('File Creation Date'),
  createdAt: time('File Creation Time'),
  rowCount: whole('Number of Detail Records', 8),
  userReference,
});

/** NP-010 */
export const ACKNOWLEDGEMENT = layout('DET', {
  processedOn: date('Date Processed'),
  processedAt: time('Time Processed'),
  auditReference: optional(code('Gas Registry Audit Reference', 15)),
  requestMode: oneOf('Request Mode', { W: 'API', F: 'File' }),
  identifier: optional(code('Identifier', 15)),
  eventDate: date('Event Date'),
  action: code('Action Requested', 3),
  result: digits('Result', 3),
  submittedBy: optionalText('Submitted By', 10),
  userReference,
});

/** The result code of an accepted message. */
export const ACCEPTED = '000';
