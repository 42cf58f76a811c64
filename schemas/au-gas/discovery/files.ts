import { optional } from '../../core/layouts/field.ts';
import { digits, optionalText, text, whole } from '../../core/layouts/fields.ts';
import { type Table, table } from '../../core/layouts/layout.ts';
import { EXCLUDED_SERVICE } from '../registry/details.ts';
import { checksum, fileDate, mirn } from '../registry/fields.ts';
import { at, DISCLOSED } from './transactions.ts';

export const MOST_ROWS = 1000;

/** VIC CSV 6.6A */
export const T282 = table('MIRNDISCOVERYREQUEST', {
  mirn: optional(mirn('NMI')),
  checksum: optional(checksum('NMI_Checksum')),
  address: optionalText('Address', 250),
});

/** VIC CSV 6.6B */
export const T283 = table('MIRNDISCOVERYRESPONSE', {
  mirn: mirn('NMI'),
  checksum: checksum('Checksum'),
  distributionTariff: at('DistributionTariff', DISCLOSED.distributionTariff),
  transmissionZone: at('TransmissionZone', DISCLOSED.transmissionZone),
  heatingValueZone: at('HeatingValueZone', DISCLOSED.heatingValueZone),
  customerCharacterisation: at('CustomerCharacterisation', DISCLOSED.customerCharacterisation),
  customerClassification: at('CustomerClassificationCode', DISCLOSED.customerClassification),
  consumptionThreshold: at('ConsumptionThresholdCode', DISCLOSED.consumptionThreshold),
  status: at('MIRNStatus', DISCLOSED.status),
  meterNumber: at('MeterSerialNumber', DISCLOSED.meterNumber),
  pressureCorrectionFactor: at('PressureCorrectionFactor', DISCLOSED.pressureCorrectionFactor),
  meterStatus: at('MeterStatus', DISCLOSED.meterStatus),
  meterType: at('SupplyPointCode', DISCLOSED.meterType),
  lastReadDate: optional(fileDate('Current/ReadDate')),
  nextScheduledReadDate: optional(fileDate('NextScheduledReadDate')),
  readFrequency: at('MeterReadFrequency', DISCLOSED.readFrequency),
  nextSpecialReadDate: optional(fileDate('NextScheduledSpecialRead/Preferred/Date')),
  communicationEquipment: at('CommunicationEquipmentPresent', DISCLOSED.communicationEquipment),
  category: at('ExcludedServicesCharges/ChargeItem/Category', optional(EXCLUDED_SERVICE.category)),
  amount: at('ExcludedServicesCharges/ChargeItem/Amount', optional(EXCLUDED_SERVICE.amount)),
  expiryDate: at('ExcludedServicesCharges/ChargeItem/ExpiryDate', EXCLUDED_SERVICE.expiryDate),
  address: text('Address', 250),
  additionalDataToFollow: DISCLOSED.additionalDataToFollow,
});

/** Linepack's own. It stands for the e-mail that says "record not found", and lists a refused file's faults. */
export const FINDINGS = table('MIRNDISCOVERYFINDINGS', {
  line: optional(whole('Line', 7)),
  result: text('Result', 20),
  code: digits('Code', 4),
  message: text('Message', 500),
  remedy: text('Remedy', 500),
});

export const DISCOVERY_TABLES: Table[] = [T282, T283, FINDINGS];
