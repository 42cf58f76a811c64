import { optional } from '../../core/layouts/field.ts';
import { code, digits, optionalText, text, word } from '../../core/layouts/fields.ts';
import type { RecordOf } from '../../core/layouts/layout.ts';
import { EVENT } from '../asexml/events.ts';
import { gasType, repeated, transaction } from '../asexml/transaction.ts';
import { checksum, mirn, wireDate } from '../registry/fields.ts';
import {
  type Addressee,
  APPOINTMENT,
  actionType,
  orderNumber,
  POINT,
  providerReference,
  responseType,
} from './fields.ts';

/** Each reason for a special read, with the code that its meter data carries. */
export const SPECIAL_READS = {
  'Final Read': 'SRF',
  'Check Read': 'SRR',
  'Account Investigation': 'SRA',
  'Final Read for Disconnection on Non-Payment': 'SRD',
  'Change of Retailer': 'SRT',
} as const;
export type ReadReason = keyof typeof SPECIAL_READS;

const reason = word(
  'ServiceOrder/ServiceOrderType/SpecialReadReasonCode',
  Object.keys(SPECIAL_READS) as ReadReason[],
  Object.fromEntries(Object.entries(SPECIAL_READS).map(([words, short]) => [short, words as ReadReason])),
);
const TYPES = { ServiceOrderType: gasType('GasServiceOrderType') };
const events = repeated('Event', EVENT, { most: 100 });

export const READ_REQUEST = transaction(
  { element: 'SpecialReadRequest', version: 'r17', group: 'MDMT' },
  {
    actionType,
    ...POINT,
    reason,
    number: orderNumber,
    accessDetails: optionalText('ServicePoint/AccessDetails', 160),
    ...APPOINTMENT,
  },
  TYPES,
);
export type ReadRequest = RecordOf<typeof READ_REQUEST.fields> & Addressee;

const NO_ACCESS = 'NotificationData/SpecialReadNoAccess';

export const READ_RESPONSE = transaction(
  { element: 'SpecialReadResponse', version: 'r17', group: 'MDMT' },
  {
    responseType,
    ...POINT,
    reason,
    meterNumber: optional(code('ServiceOrder/ServiceOrderType/MeterSerialNumber', 12)),
    number: orderNumber,
    providerReference,
    ...APPOINTMENT,
    noAccess: optional(
      word(`${NO_ACCESS}/ReasonForNoAccess`, [
        'Meter Removed',
        'Meter Obstructed',
        'Dirty Dial',
        "Can't Locate Meter",
        'Gate Locked',
        'Savage Dog',
        'Meter Changed',
        'Refused Access',
        'Locked and No Answer',
        'Damaged Meter',
        'Dial Out of Alignment',
        'Key Required',
        'Access Overgrown',
        'Other',
      ]),
    ),
    nextAvailableDate: optional(wireDate(`${NO_ACCESS}/NextAvailableReadDate`)),
    events,
  },
  { ...TYPES, NotificationData: gasType('GasServiceOrderNotificationData') },
);
export type ReadResponse = RecordOf<typeof READ_RESPONSE.fields> & Addressee;

const verifying = (data: string) => ({
  mirn: mirn(`${data}/NMI`),
  checksum: checksum(`${data}/NMI/@checksum`),
  number: text(`${data}/InitiatorReferenceNumber`, 10),
});

export const VERIFY_REQUEST = transaction(
  { element: 'MeterDataVerifyRequest', version: 'r9', group: 'MDMT' },
  {
    ...verifying('VerifyRequestData'),
    index: digits('VerifyRequestData/CurrentRead/IndexValue', 7),
    readDate: wireDate('VerifyRequestData/CurrentRead/ReadDate'),
    proposedIndex: optional(digits('VerifyRequestData/ProposedRead/IndexValue', 7)),
    proposedDate: optional(wireDate('VerifyRequestData/ProposedRead/ReadDate')),
    investigation: word('VerifyRequestData/InvestigationCode', [
      'High Account',
      'Customer Away',
      'Zero Consumption',
      'Customer Query',
      'Customer Read',
    ]),
    description: optionalText('VerifyRequestData/InvestigationDescription', 100),
  },
  { VerifyRequestData: gasType('GasMeterVerifyRequestData') },
);
export type VerifyRequest = RecordOf<typeof VERIFY_REQUEST.fields> & Addressee;

export const VERIFY_RESPONSE = transaction(
  { element: 'MeterDataVerifyResponse', version: 'r9', group: 'MDMT' },
  {
    ...verifying('VerifyResponseData'),
    index: digits('VerifyResponseData/RevisedRead/IndexValue', 7),
    readDate: wireDate('VerifyResponseData/RevisedRead/ReadDate'),
    adjustment: word('VerifyResponseData/AdjustmentReasonCode', [
      'Under Read',
      'Over Read',
      'Under Estimate',
      'Over Estimate',
      'No Change',
    ]),
    events,
  },
  { VerifyResponseData: gasType('GasMeterVerifyResponseData') },
);
export type VerifyResponse = RecordOf<typeof VERIFY_RESPONSE.fields> & Addressee;
