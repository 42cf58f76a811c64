import { optional } from '../../core/layouts/field.ts';
import { relabelled } from '../../core/layouts/field-sets.ts';
import { code, digits, optionalText, patterned, word } from '../../core/layouts/fields.ts';
import type { Fields } from '../../core/layouts/layout.ts';
import { addressAt } from '../asexml/address.ts';
import { gasType, type Transaction, transaction } from '../asexml/transaction.ts';
import { READ_FREQUENCIES } from '../registry/codes.ts';
import { DOG_CODES } from '../registry/details.ts';
import { checksum, MIRN_STATUSES, mirn, timestamp, wireDate } from '../registry/fields.ts';
import { METER_DATA_RESPONSE } from '../registry/meter-data.ts';
import type { Region } from '../registry/regions.ts';
import { meterStatusIn, numeric, readingDay } from './fields.ts';

// The exchanges whose fields are elements. The order of elements is that of the specification's samples.

/** A transaction about one MIRN, whose one child is of a gas type. */
function standingData(
  head: Parameters<typeof transaction>[0],
  { child, type, region }: { child: string; type: string; region: Region },
  fields: Fields,
): Transaction {
  const about = { mirn: mirn('NMI'), checksum: checksum('NMI/@checksum'), ...fields };
  return transaction(
    head,
    relabelled(about, (path) => `${child}/${path}`),
    {
      [child]: gasType(type, region === 'sa' ? 'r29' : 'r13'),
    },
  );
}

const meterNumber = code('MeterData/MeterSerialNumber', 12);
const READ = {
  index: digits('MeterData/MeterRead/Current/IndexValue', 7),
  readOn: wireDate('MeterData/MeterRead/Current/ReadDate'),
};

const ACCESS = {
  access: optionalText('SiteData/AccessDetails', 160),
  dog: optional(word('SiteData/DogCode', DOG_CODES)),
  meterPosition: optional(
    patterned('SiteData/MeterPosition', 'Char 2', /^[A-Z]{2}$/, 'Give a position’s two letters, such as BY.'),
  ),
};

/** B2B 4.1.2.2. Another participant's activity id may have leading zeros. */
export const meterDataResponseIn = (region: Region): Transaction =>
  transaction(
    { ...METER_DATA_RESPONSE, version: region === 'sa' ? 'r29' : 'r6' },
    { ...METER_DATA_RESPONSE.fields, activityId: digits('ActivityID', 10) },
  );

/** B2B 4.1.4 */
export const readInputIn = (region: Region): Transaction =>
  standingData(
    { element: 'MeterReadInputNotification', version: 'r9', group: 'MDMT' },
    { child: 'ReadInputData', type: 'GasStandingData', region },
    {
      meterNumber,
      meterStatus: meterStatusIn(region, 'MeterData/MeterStatus'),
      ...READ,
      type: word('MeterData/MeterRead/Current/TypeOfRead', [
        'Actual',
        'Deemed',
        'Estimated',
        'Substituted',
        'Customer Own Read',
      ]),
    },
  );

/** B2B 4.1.7.1 */
export const accountCreationIn = (region: Region): Transaction =>
  standingData(
    { element: 'AccountCreationNotification', version: 'r9', group: 'MDMT' },
    { child: 'AccountCreationData', type: 'GasStandingData', region },
    {
      distributionTariff: optionalText('MasterData/DistributionTariff', 20),
      transmissionZone: optional(digits('MasterData/TransmissionZone', 2)),
      heatingValueZone: optional(code('MasterData/HeatingValueZone', 3)),
      status: optional(
        word('MasterData/MIRNStatus', region === 'wa' ? MIRN_STATUSES : ['Registered', ...MIRN_STATUSES]),
      ),
      meterNumber,
      pressureCorrectionFactor: optional(numeric('MeterData/PressureCorrectionFactor', 6, 4)),
      meterSize: code('MeterData/MeterTypeSizeCode', 3),
      ...READ,
      readingDayNumber: readingDay('MeterData/BasicMeter/ScheduledReadingDayNumber'),
      ...addressAt('SiteData/Address/AustralianAddress'),
      ...ACCESS,
      mapReference: optionalText('SiteData/MelwayGridReference', 9),
    },
  );

export const ROUTE_DETAILS = { element: 'AmendMeterRouteDetails', version: 'r19', group: 'SITE' } as const;

/** B2B 4.4.2.1 */
export const siteAccessIn = (region: Region): Transaction =>
  standingData(
    ROUTE_DETAILS,
    { child: 'AmendSiteAccessDetails', type: 'GasStandingDataUpdate', region },
    {
      readFrequency: optional(
        word('MeterData/BasicMeter/MeterReadFrequency', Object.values(READ_FREQUENCIES)),
      ),
      ...ACCESS,
      modifiedAt: timestamp('LastModifiedDateTime'),
    },
  );
