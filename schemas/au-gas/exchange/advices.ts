import { timeFromCell } from '../../core/layouts/date-cells.ts';
import { optional } from '../../core/layouts/field.ts';
import { code, oneOf, optionalText, patterned, text, time, word } from '../../core/layouts/fields.ts';
import { DETAILS, METER_UNITS } from '../registry/details.ts';
import { fileDate } from '../registry/fields.ts';
import { NMI } from '../rolr/customers.ts';
import { numeric, numericDigits, readingDay } from './fields.ts';
import { postcode, state, streetSuffix, suburb } from './sites.ts';

// The files in which a network operator advises of its routes, meters and works (B2B appendix E, Victorian CSV 6).

const readingDayNumber = readingDay('Scheduled_Reading_Day_Number');
const { readFrequency } = DETAILS;

/** T74 */
export const READING_SCHEDULE = {
  readingDayNumber,
  readFrequency: oneOf(readFrequency.label, { ...readFrequency.codes }),
  readOn: fileDate('Date_of_Future_Read'),
};

/** T75 */
export const ROUTE_CHANGE = {
  ...NMI,
  effectiveOn: fileDate('Reading_Day_Change_Effective_Date'),
  readingDayNumber,
};

/** T136 */
export const EXPIRED_METERS = {
  ...NMI,
  beginDate: fileDate('Proposed_Meter_Change_Start_Date'),
  endDate: fileDate('Proposed_Meter_Change_End_Date'),
};

const ZONES = {
  transmissionZone: optional(numericDigits('Transmission_Zone', 2)),
  heatingValueZone: optional(code('Heating_Value_Zone', 3)),
};
const effectiveOn = fileDate('Standing_Data_Effective_Date');

/** T289 */
export const STANDING_DATA_CHANGE = {
  ...NMI,
  meterNumber: DETAILS.meterNumber,
  pressureCorrectionFactor: optional(numeric('Pressure_Correction_Factor', 6, 4)),
  meterSize: optional(code('MeterTypeSizeCode', 3)),
  ...ZONES,
  distributionTariff: DETAILS.distributionTariff,
  effectiveOn,
};
export const VIC_STANDING_DATA_CHANGE = {
  ...NMI,
  ...ZONES,
  distributionTariff: optional(oneOf('Distribution_Tariff', { V: 'Volume', D: 'Demand' })),
  effectiveOn,
};

const street = (type: string) => ({
  streetName: text('Street_Name', 30),
  streetType: optionalText(type, 4),
  streetSuffix: streetSuffix('Street_Suffix'),
  suburb,
});

/** T298 */
export const STREETS = { ...street('Street_Type'), state: optional(state), postcode: optional(postcode) };
export const VIC_STREETS = {
  ...street('Street_ID'),
  postcode: optional({ ...postcode, label: 'Site_Address_Postcode' }),
  updatedOn: fileDate('Date_Updated'),
};

const OUTAGE = { ...NMI, beginDate: fileDate('Planned_Outage_Commencement_Date') };

/** T330. In South Australia the time may be words, such as "business hours". */
export const SA_OUTAGE = {
  ...OUTAGE,
  beginTime: text('Planned_Outage_Commencement_Time', 40),
  endDate: fileDate('Planned_Outage_Completion_Date'),
  duration: {
    ...patterned(
      'Duration_of_Outage',
      'HH:MM:SS',
      /^\d\d:[0-5]\d:[0-5]\d$/,
      'Give a length of time as HH:MM:SS.',
    ),
    fromCell: timeFromCell,
  },
};
export const VIC_OUTAGE = {
  ...OUTAGE,
  beginTime: time('Planned_Outage_Commencement_Time'),
  duration: numeric('Duration_of_Outage', 2),
};

/** T333 */
export const METER_RANGES = {
  lowMeterNumber: code('Low_Meter_Range', 12),
  highMeterNumber: code('High_Meter_Range', 12),
  meterSize: code('Meter_Type_Size_Code', 3),
  dials: code('Number_of_Meter_Dials', 2),
  capacityGroup: oneOf('Capacity_Group', {
    10: 'Up to 6 cubic metres',
    20: '7 to 49 cubic metres',
    30: '50 cubic metres or more',
    40: 'Prepaid',
    50: 'Hot water',
  }),
  description: text('Meter_Description', 14),
  meterUnits: oneOf('Metric_Imperial_Indicator', METER_UNITS),
  capacity: text('Capacity', 4),
  attachment: word('Meter_Attachments', ['HEX', 'DIA', 'RAD', 'SMC', 'TEL']),
};

/** T337, which comes from the operator. */
export const RETAILER_CHURN = {
  ...NMI,
  retailerSince: fileDate('Rel_From_Date'),
  retailerId: numericDigits('Fro_Id', 10),
  retailerName: text('Fro_Name', 40),
};
