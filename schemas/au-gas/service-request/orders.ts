import { type Field, optional } from '../../core/layouts/field.ts';
import { code, decimal, digits, optionalText, text, word } from '../../core/layouts/fields.ts';
import type { RecordOf } from '../../core/layouts/layout.ts';
import { addressAt } from '../asexml/address.ts';
import { EVENT } from '../asexml/events.ts';
import { gasType, listOf, repeated, transaction } from '../asexml/transaction.ts';
import { CHARACTERISATIONS } from '../registry/codes.ts';
import { DETAILS } from '../registry/details.ts';
import { meterStatus, timestamp, wireDate } from '../registry/fields.ts';
import {
  type Addressee,
  APPOINTMENT,
  actionType,
  orderNumber,
  POINT,
  providerReference,
  responseType,
  timeOfDay,
} from './fields.ts';

// No schema is published. Where the samples do not show an element's place, it is taken from the field tables.

const SITE = {
  mirn: optional(POINT.mirn),
  checksum: optional(POINT.checksum),
  ...addressAt('ServiceOrder/Address/AustralianAddress'),
  job: code('ServiceOrder/ServiceOrderType/JobEnquiryCode', 4),
};

const first = <F extends Field>(field: F): F => ({ ...field, repeats: 'first' });
const DETAIL = 'RequestData/ServiceDetails';

export const ORDER_REQUEST = transaction(
  { element: 'ServiceOrderRequest', version: 'r17', group: 'SORD' },
  {
    actionType,
    ...SITE,
    number: orderNumber,
    accessDetails: optionalText('ServicePoint/AccessDetails', 160),
    mapReference: optionalText('ServicePoint/MelwayGridReference', 9),
    contactTitle: first(optionalText('ContactDetail/PersonName/NameTitle', 12)),
    contactGivenName: first(optionalText('ContactDetail/PersonName/GivenName', 40)),
    contactFamilyName: first(optionalText('ContactDetail/PersonName/FamilyName', 40)),
    phoneType: first(optionalText('ContactDetail/PhoneNumber/@serviceType', 20)),
    phonePrefix: first(optionalText('ContactDetail/PhoneNumber/Prefix', 4)),
    phoneNumber: first(optionalText('ContactDetail/PhoneNumber/Number', 15)),
    ...APPOINTMENT,
    comments: listOf(text('RequestData/SpecialInstructions/CommentLine', 80), 2),
    characterisation: optional(word(`${DETAIL}/CustomerCharacterisation`, Object.values(CHARACTERISATIONS))),
    hourlyLoad: optional(digits(`${DETAIL}/LoadDetails/PerHour`, 6)),
    annualLoad: optional(digits(`${DETAIL}/LoadDetails/PerAnnum`, 10)),
    inletPressure: optional(decimal(`${DETAIL}/MeterInletPressure`, 4, 2)),
    cocNumber: optionalText(`${DETAIL}/COCNumber`, 7),
    licenceNumber: optionalText(`${DETAIL}/PlumberLicenceNumber`, 5),
    startWorkNotice: optionalText(`${DETAIL}/StartWorkNoticeNumber`, 6),
    accessedAt: optional(timestamp('RequestData/DateTimeCSRAccessedRecord')),
    processedAt: optional(timestamp('RequestData/DateTimeCSRProcessedTransaction')),
  },
  { ServiceOrderType: gasType('GasServiceOrderType'), RequestData: gasType('GasServiceOrderDetails', 'r27') },
);
export type OrderRequest = RecordOf<typeof ORDER_REQUEST.fields> & Addressee;

const STANDING = 'NotificationData/NMIStandingData';
const COMPLETION = 'NotificationData/ServiceOrderCompletion';
const METER = `${COMPLETION}/MeterData`;
const index = (meter: string) => optional(digits(`${METER}/${meter}/MeterRead/Current/IndexValue`, 7));
const completionCode = (place: number) =>
  optional(digits(`NotificationData/JobCompletionCodes/JobCompletionCode${place}`, 2));

export const ORDER_RESPONSE = transaction(
  { element: 'ServiceOrderResponse', version: 'r17', group: 'SORD' },
  {
    responseType,
    ...SITE,
    number: optional(orderNumber),
    providerReference,
    ...APPOINTMENT,
    distributionTariff: optionalText(`${STANDING}/MasterData/DistributionTariff`, 20),
    transmissionZone: optional(digits(`${STANDING}/MasterData/TransmissionZone`, 2)),
    heatingValueZone: optional(code(`${STANDING}/MasterData/HeatingValueZone`, 3)),
    accessDetails: optionalText(`${STANDING}/SiteData/AccessDetails`, 160),
    meterPosition: optionalText(`${STANDING}/SiteData/MeterPosition`, 40),
    dogCode: { ...DETAILS.dogCode, label: `${STANDING}/SiteData/DogCode` },
    completedOn: optional(wireDate(`${COMPLETION}/DateServiceOrderCompleted`)),
    completedTime: optional(timeOfDay(`${COMPLETION}/TimeServiceOrderCompleted`)),
    removedMeter: optional(code(`${METER}/Removed/MeterSerialNumber`, 12)),
    removedIndex: index('Removed'),
    newMeter: optional(code(`${METER}/New/MeterSerialNumber`, 12)),
    pressureCorrectionFactor: optional(decimal(`${METER}/New/PressureCorrectionFactor`, 2, 4)),
    meterTypeSizeCode: optional(code(`${METER}/New/MeterTypeSizeCode`, 3)),
    meterStatus: optional(meterStatus(`${METER}/New/MeterStatus`)),
    newIndex: index('New'),
    nextScheduledReadDate: optional(wireDate(`${METER}/New/BasicMeter/NextScheduledReadDate`)),
    readingDayNumber: optional(code(`${METER}/New/BasicMeter/ScheduledReadingDayNumber`, 2)),
    currentIndex: index('Current'),
    attemptedOn: optional(wireDate('NotificationData/DateOfAttemptedAccess')),
    code1: completionCode(1),
    code2: completionCode(2),
    code3: completionCode(3),
    notes: listOf(text('NotificationData/SpecialNotes/CommentLine', 80), 3),
    events: repeated('Event', EVENT, { most: 100 }),
  },
  {
    ServiceOrderType: gasType('GasServiceOrderType'),
    NotificationData: gasType('GasServiceOrderNotificationData'),
    NMIStandingData: gasType('GasStandingData'),
  },
);
export type OrderResponse = RecordOf<typeof ORDER_RESPONSE.fields> & Addressee;
