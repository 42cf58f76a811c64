import { type Field, optional } from '../../core/layouts/field.ts';
import { code, word } from '../../core/layouts/fields.ts';
import type { RecordOf } from '../../core/layouts/layout.ts';
import { addressAt } from '../asexml/address.ts';
import { EVENT } from '../asexml/events.ts';
import { gasType, repeated, type Transaction, transaction } from '../asexml/transaction.ts';
import { CHARACTERISATIONS, READ_FREQUENCIES } from '../registry/codes.ts';
import { ADDRESS, DETAILS, EXCLUDED_SERVICE, MOST_EXCLUDED_SERVICES } from '../registry/details.ts';
import { checksum, flag, meterStatus, meterType, mirn, mirnStatus, wireDate } from '../registry/fields.ts';

/** WA cl 75(2)(b)(ii) */
export const MOST_MATCHES = 99;

/** The same field under another path or heading. */
export const at = <F extends Field>(label: string, field: F): F => ({ ...field, label });

const AT_MIRN = { mirn: mirn('NMI'), checksum: checksum('NMI/@checksum') };
const sought = addressAt('Address');

/** B2B 4.3.2.2 */
export const DISCOVERY_REQUEST = transaction(
  { element: 'NMIDiscoveryRequest', version: 'r17', group: 'NMID' },
  {
    jurisdiction: word('JurisdictionCode', ['WGI', 'SGI', 'VGI']),
    ...sought,
    streetName: { ...sought.streetName, schema: ADDRESS.streetName.schema },
    suburb: { ...sought.suburb, schema: ADDRESS.suburb.schema },
    state: { ...sought.state, schema: ADDRESS.state.schema },
    postcode: { ...sought.postcode, schema: ADDRESS.postcode.schema },
  },
);

/** B2B 4.3.2.5 */
export const STANDING_DATA_REQUEST = transaction(
  { element: 'NMIStandingDataRequest', version: 'r4', group: 'NMID' },
  AT_MIRN,
);

/** All that is ever told of a MIRN. It has no place for the retailer. */
export const DISCLOSED = {
  ...AT_MIRN,
  distributionTariff: at('MasterData/DistributionTariff', DETAILS.distributionTariff),
  transmissionZone: optional(code('MasterData/TransmissionZone', 2)),
  heatingValueZone: optional(code('MasterData/HeatingValueZone', 3)),
  customerCharacterisation: optional(
    word('MasterData/CustomerCharacterisation', Object.values(CHARACTERISATIONS)),
  ),
  customerClassification: at('MasterData/CustomerClassificationCode', DETAILS.customerClassification),
  consumptionThreshold: at('MasterData/CustomerThresholdCode', DETAILS.consumptionThreshold),
  status: optional(mirnStatus('MasterData/MIRNStatus')),
  meterNumber: at('MeterData/MeterSerialNumber', DETAILS.meterNumber),
  pressureCorrectionFactor: at('MeterData/PressureCorrectionFactor', DETAILS.pressureCorrectionFactor),
  meterTypeSizeCode: at('MeterData/MeterTypeSizeCode', DETAILS.meterTypeSizeCode),
  meterStatus: optional(meterStatus('MeterData/MeterStatus')),
  meterType: optional(meterType('MeterData/SupplyPointCode')),
  lastReadDate: optional(wireDate('MeterData/MeterRead/Current/ReadDate')),
  nextScheduledReadDate: optional(wireDate('MeterData/BasicMeter/NextScheduledReadDate')),
  readingDayNumber: at('MeterData/BasicMeter/ScheduledReadingDayNumber', DETAILS.readingDayNumber),
  readFrequency: optional(word('MeterData/BasicMeter/MeterReadFrequency', Object.values(READ_FREQUENCIES))),
  communicationEquipment: optional(flag('MeterData/IntervalMeter/CommunicationEquipmentPresent')),
  excludedServices: repeated('MeterData/IntervalMeter/ExcludedServicesCharges/ChargeItem', EXCLUDED_SERVICE, {
    most: MOST_EXCLUDED_SERVICES,
  }),
  ...addressAt('SiteData/Address/AustralianAddress'),
  additionalDataToFollow: flag('AdditionalDataToFollow'),
};
export type Disclosed = RecordOf<typeof DISCLOSED>;

const RESPONSE = {
  matches: repeated('NMIStandingData', DISCLOSED, { most: MOST_MATCHES }),
  events: repeated('Event', EVENT, { least: 1, most: 100 }),
};

type Responses = Record<'wa' | 'sa', Transaction<typeof RESPONSE>>;

/** B2B 4.3.2.3 and 4.3.2.3A: the states differ only in their versions. */
function responses(element: string): Responses {
  const inVersions = (version: string, standing: string): Transaction<typeof RESPONSE> =>
    transaction({ element, version, group: 'NMID' }, RESPONSE, {
      NMIStandingData: gasType('GasStandingData', standing),
    });
  return { wa: inVersions('r4', 'r13'), sa: inVersions('r17', 'r29') };
}

export const DISCOVERY_RESPONSE = responses('NMIDiscoveryResponse');
export const STANDING_DATA_RESPONSE = responses('NMIStandingDataResponse');

export const DISCOVERY_TRANSACTIONS: Transaction[] = [
  DISCOVERY_REQUEST,
  DISCOVERY_RESPONSE.wa,
  STANDING_DATA_REQUEST,
  STANDING_DATA_RESPONSE.wa,
];
