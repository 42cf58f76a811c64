import { optional } from '../../core/layouts/field.ts';
import { numbered } from '../../core/layouts/field-sets.ts';
import { code, oneOf, patterned, text, word, yesNo } from '../../core/layouts/fields.ts';
import type { Fields } from '../../core/layouts/layout.ts';
import { READ_REASONS } from '../registry/codes.ts';
import { METER_UNITS } from '../registry/details.ts';
import { fileDate, gboId } from '../registry/fields.ts';
import { CONSUMPTION } from '../registry/meter-data.ts';
import type { Region } from '../registry/regions.ts';
import { NMI } from '../rolr/customers.ts';
import {
  intervalReadType,
  meterStatusIn,
  numeric,
  numericDigits,
  readTypeIn,
  SA_MIRN,
  twoDigits,
} from './fields.ts';

const { orderNumber, estimationType, adjustmentReason, calculatedAt } = CONSUMPTION.fields;

const METER = {
  ...NMI,
  orderNumber,
  reason: oneOf('Reason_for_Read', READ_REASONS),
  meterNumber: code('Gas_Meter_Number', 12),
};

const readIn = (region: Region) => ({
  meterUnits: oneOf('Gas_Meter_Units', METER_UNITS),
  previousIndex: optional(numericDigits('Previous_Index_Value', 7)),
  previousReadDate: optional(fileDate('Previous_Read_Date')),
  currentIndex: numericDigits('Current_Index_Value', 7),
  currentReadDate: fileDate('Current_Read_Date'),
  volume: numeric('Volume_Flow', 11, 2),
  heatingValue: numeric('Average_Heating_Value', 4, 2),
  pressureCorrectionFactor: numeric('Pressure_Correction_Factor', 6, 4),
  energy: numeric('Consumed_Energy', 11),
  type: readTypeIn(region),
  estimationType,
  estimationReason: optional(
    twoDigits(patterned('Estimation_Substitution_Reason_Code', 'Char 2', /^(0\d|1[0-7])$/, 'Use 00 to 17.')),
  ),
  meterStatus: meterStatusIn(region, 'Meter_Status'),
  nextScheduledReadDate: fileDate('Next_Scheduled_Read_Date'),
  hiLowFailure: yesNo('Hi_Low_Failure'),
  capacityFailure: yesNo('Meter_Capacity_Failure'),
  adjustmentReason: oneOf(adjustmentReason.label, { ...adjustmentReason.codes }),
  calculatedOn: optional(fileDate('Energy_Calculation_Date_Stamp')),
  calculatedAt,
});

/** B2B 4.1.2.1. A retailer is owed many columns that the register can do without. */
export const meterDataIn = (region: Region): Fields => ({ ...METER, ...readIn(region) });

/** T46 */
export function historyIn(region: Region): Fields {
  if (region === 'vic') return meterDataIn(region);
  const read = readIn(region);
  return {
    ...METER,
    meterSize: code('MeterTypeSizeCode', 3),
    ...read,
    meterStatus: optional(read.meterStatus),
  };
}

export const MISSING_READS = { ...NMI, lastReadDate: fileDate('Last_Read_Date') };

const PERIOD = { beginDate: fileDate('Begin_Date'), endDate: fileDate('End_Date') };

/** T45 */
export const HISTORY_REQUEST = { ...NMI, ...PERIOD, fullHistory: yesNo('Full_History_Required') };
export const SA_HISTORY_REQUEST = { ...SA_MIRN, ...PERIOD, senderId: gboId('Retailer_GBOID') };

/** T45A */
export const BULK_HISTORY_REQUEST = {
  requestType: word('Request_Type', ['EHR']),
  ...NMI,
  senderId: gboId('GBO_ID'),
  ...PERIOD,
  email: text('Email_Address', 100),
};

export const HOURS = numbered('hour', 24, (hour) =>
  numeric(`CONSUMPTION_HR${String(hour).padStart(2, '0')}`, 10),
);
const DAY = { ...HOURS, total: numeric('TOTAL_DAILY_CONSUMPTION', 10) };

/** Interval meter data, and the history of it. */
export const INTERVALS = {
  wa: {
    ...NMI,
    gasDay: fileDate('Current_Read_Date'),
    type: intervalReadType('Type_of_Read'),
    heatingValue: numeric('Daily_Heating_Value', 5, 3),
    ...DAY,
    peakRate: numeric('PEAK_RATE', 10),
  },
  sa: { ...SA_MIRN, gasDay: fileDate('GAS_DAY'), ...DAY, type: intervalReadType('TYPE_OF_READ') },
};

/** The dictionary has none of these columns, so they take the formats of their WA counterparts. */
export const HEATING_VALUES = {
  gasDay: fileDate('GAS_DAY'),
  heatingValueZone: code('HV_ZONE', 3),
  heatingValue: numeric('HEATING_VALUE', 5, 3),
};
