import { checksum, fileDate, flag, MIRN_STATUSES } from '../au-registry/fields.ts';
import { NMI } from '../au-rolr/customers.ts';
import { optional } from '../layouts/field.ts';
import { code, text, word } from '../layouts/fields.ts';
import { free, meterStatusIn, numeric } from './fields.ts';
import { classification, thresholdIn } from './sites.ts';

// Victoria's files between AEMO and a network operator.

/** T282 */
export const DISCOVERY_REQUEST = {
  mirn: optional(NMI.mirn),
  checksum: optional(NMI.checksum),
  address: free('Address', 240),
};

const CHARGE = 'ExcludedServicesCharges/ChargeItem';

/** T283. Its headings are aseXML's, and it does not say whether its codes are too, so those that differ are text. */
export const DISCOVERY_RESPONSE = {
  mirn: NMI.mirn,
  checksum: checksum('Checksum'),
  distributionTariff: free('DistributionTariff', 20),
  transmissionZone: optional(numeric('TransmissionZone', 2)),
  heatingValueZone: optional(code('HeatingValueZone', 3)),
  customerCharacterisation: free('CustomerCharacterisation', 30),
  classification: classification('CustomerClassificationCode'),
  threshold: thresholdIn('vic', 'ConsumptionThresholdCode'),
  status: optional(word('MIRNStatus', ['Registered', ...MIRN_STATUSES])),
  meterNumber: optional(code('MeterSerialNumber', 12)),
  pressureCorrectionFactor: optional(numeric('PressureCorrectionFactor', 6, 4)),
  meterStatus: optional(meterStatusIn('vic', 'MeterStatus')),
  supplyPoint: free('SupplyPointCode', 12),
  readOn: optional(fileDate('Current/ReadDate')),
  nextScheduledReadDate: optional(fileDate('NextScheduledReadDate')),
  readFrequency: free('MeterReadFrequency', 10),
  specialReadOn: optional(fileDate('NextScheduledSpecialRead/Preferred/Date')),
  telemetry: free('CommunicationEquipmentPresent', 5),
  chargeCategory: optional(
    word(`${CHARGE}/Category`, ['Service', 'Meter', 'Logger', 'O+M', 'Mains', 'Other']),
  ),
  chargeAmount: optional(numeric(`${CHARGE}/Amount`, 9, 2)),
  chargeExpiresOn: optional(fileDate(`${CHARGE}/ExpiryDate`)),
  address: text('Address', 240),
  moreToFollow: flag('AdditionalDataToFollow'),
};

/** T337 */
export const RETAILER_CHURN = {
  ...NMI,
  retailerSince: fileDate('Rel_From_Date'),
  retailerId: numeric('Fro_Id', 10),
  retailerName: text('Fro_Name', 40),
};
