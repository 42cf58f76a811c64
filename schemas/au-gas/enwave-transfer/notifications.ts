import { optional } from '../../core/layouts/field.ts';
import { optionalText, text, whole, word } from '../../core/layouts/fields.ts';
import { table } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { ADDRESS } from '../registry/details.ts';
import { fileDate } from '../registry/fields.ts';
import { AT_MIRN, CONFIRMATION, DELAY, NOTICE, OBJECTION, OBJECTION_WITHDRAWAL } from './messages.ts';

// What Linepack writes. The notice, its withdrawal and the responses are passed on in their own layouts.

const party = participantCode('Party');
const newRetailer = participantCode('New Retailer');
const transferDate = fileDate('Transfer Date');

/** Cl 3.4.3(b) */
export const OBJECTION_NOTIFICATION = table('CTOBJN', {
  ...OBJECTION.fields,
  party,
  lastDay: fileDate('Last Day To Withdraw'),
});
export const OBJECTION_WITHDRAWAL_NOTIFICATION = table('CTOBJWN', { ...OBJECTION_WITHDRAWAL.fields, party });

/** Cl 3.4.4(b) */
export const TERMINATION = table('CTTERM', {
  ...AT_MIRN,
  reason: text('Reason', 100),
  adviseBy: optional(fileDate('Advise Customer By')),
});

/** Cl 3.6.1(g) */
export const READ_DATE_ADVICE = table('CTNSRD', {
  ...AT_MIRN,
  nextReadDate: fileDate('Next Scheduled Read Date'),
});

/** Cl 3.7(b) */
export const CONFIRMED_DETAILS = table('CTCONF', {
  newRetailer,
  ...CONFIRMATION.fields,
  transferDate,
  customerName: NOTICE.fields.customerName,
  ...ADDRESS,
  receiptPoint: NOTICE.fields.receiptPoint,
  allocationGroup: NOTICE.fields.allocationGroup,
});

export const DELAY_ADVICE = table('CTDLYN', { ...DELAY.fields, party });

export const COMPLETION = table('CTCOM', { ...AT_MIRN, newRetailer, transferDate });

/** A row for each accepted message, and for each fault of a refused one. */
export const ACKNOWLEDGEMENT = table('CTACK', {
  file: optionalText('File', 200),
  type: text('Type', 10),
  mirn: optional(AT_MIRN.mirn),
  status: word('Status', ['Accepted', 'Refused']),
  caseId: optionalText('Case', 20),
  code: optionalText('Code', 4),
  line: optional(whole('Line', 6)),
  field: optionalText('Field', 40),
  message: optionalText('Message', 500),
  remedy: optionalText('Remedy', 500),
});
