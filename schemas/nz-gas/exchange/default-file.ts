import { optional } from '../../core/layouts/field.ts';
import { date, digits, oneOf, optionalText, patterned, text } from '../../core/layouts/fields.ts';
import { layout, type RecordOf } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { RESTRICTIONS, rowCount, sender, version } from '../service-request/fields.ts';
import { icp, PERIOD, RUN, utility } from './fields.ts';

/** The draft has the old name and the new run together, and does not say which is meant. */
export const DEFAULT_FILE_TYPES = {
  RETRD: 'Retailer default',
  CUSIN: 'Customer information',
  CUSINRETRD: 'Both, as the draft prints it',
};

export const DEFAULT_HEADER = layout('HDR', {
  fileType: oneOf('File Type', DEFAULT_FILE_TYPES),
  version: optional(version),
  sender,
  onBehalfOf: optional(participantCode('Sent on Behalf of')),
  recipient: participantCode('Recipient'),
  ...RUN,
  identifier: text('Unique File Identifier', 15),
  rowCount,
  ...PERIOD,
  utility,
  fileStatus: oneOf('File Status', { I: 'Initial', R: 'Replacement' }),
});

// The draft gives reads and notes no format. Their widths are Linepack's.
const read = (label: string) =>
  optional(patterned(label, 'Num 15', /^\d{1,15}(\.\d{1,6})?$/, 'Give the digits on the register.'));
const readStatus = (label: string) => optional(oneOf(label, { A: 'Actual', E: 'Estimate' }));

export const DEFAULT_DETAIL = layout('DET', {
  icp,
  customerName: text('Customer Name', 100),
  phoneHome: optionalText('Phone Number Home', 15),
  phoneWork: optionalText('Phone Number Work', 15),
  phoneMobile: optionalText('Phone Number Mobile', 15),
  fax: optionalText('Fax Number', 15),
  email: optionalText('Email Address', 50),
  postalFreeForm: optionalText('Postal Free Form', 30),
  postalUnit: optionalText('Postal Address Unit', 25),
  postalNumber: optionalText('Postal Address Number', 25),
  postalStreet: optionalText('Postal Address Street', 30),
  postalBox: optionalText('Postal Box/RD', 30),
  postalSuburb: optionalText('Postal Address Suburb', 30),
  postalTown: optionalText('Postal Address Town', 30),
  postalCode: optionalText('Postal Address Postcode', 30),
  postalCountry: optionalText('Postal Address Country', 30),
  eventDate: date('Event Date'),
  ...RESTRICTIONS,
  customerNumber: optional(digits('Customer No', 15)),
  consumerNumber: optional(digits('Consumer No', 15)),
  title: optionalText('Customer Title', 20),
  surname: optionalText('Surname', 100),
  firstName: optionalText('First Name', 100),
  finalledDate: optional(date('Finalled Date')),
  lastReadDate: optional(date('Last Read Date')),
  lastRead: read('Last Read'),
  lastReadStatus: readStatus('Last Read Status'),
  access: optionalText('Access Information', 255),
  hazards: optionalText('Dog Notes/Hazards', 255),
  lastBilledRead: read('Last Billed Read'),
  lastBilledReadDate: optional(date('Last Billed Read Date')),
  lastBilledReadStatus: readStatus('Last Billed Read Status'),
  lastActualReadDate: optional(date('Last Actual Read Date')),
  lastActualRead: read('Last Actual Read'),
  lastActualReadStatus: optional(oneOf('Last Actual Read Status', { A: 'Actual' })),
});
export type DefaultRow = RecordOf<typeof DEFAULT_DETAIL.fields>;
