import { optional } from '../../core/layouts/field.ts';
import {
  code,
  decimal,
  digits,
  oneOf,
  optionalText,
  patterned,
  text,
  whole,
  wholeQuantity,
  yesNo,
} from '../../core/layouts/fields.ts';
import { type RecordOf, table } from '../../core/layouts/layout.ts';
import { EVENT } from '../asexml/events.ts';
import { repeated, transaction } from '../asexml/transaction.ts';
import { READ_REASONS, READ_TYPES } from './codes.ts';
import { METER_UNITS } from './details.ts';
import { checksum, meterStatus, mirn, reference, timestamp, wireDate } from './fields.ts';

export const MOST_READS = 50_000;

/** ICD 9.3.1. The registry needs six of the columns, and can work out the energy from others. */
export const CONSUMPTION = table('CSVConsumptionData', {
  mirn: mirn('NMI'),
  checksum: checksum('NMI_Checksum'),
  orderNumber: optionalText('RB_Reference_Number', 10),
  reason: optional(oneOf('Reason_for_Read', READ_REASONS)),
  meterNumber: optional(code('Gas_Meter_Number', 12)),
  meterUnits: optional(oneOf('Gas_Meter_Units', METER_UNITS)),
  previousIndex: optional(digits('Previous_Index_Value', 7)),
  previousReadDate: wireDate('Previous_Read_Date'),
  currentIndex: optional(digits('Current_Index_Value', 7)),
  currentReadDate: wireDate('Current_Read_Date'),
  volume: optional(decimal('Volume_Flow', 9, 2)),
  heatingValue: optional(decimal('Average_Heating_Value', 2, 2)),
  pressureCorrectionFactor: optional(decimal('Pressure_Correction_Factor', 2, 4)),
  energy: optional(wholeQuantity('Consumed_Energy', 11)),
  type: oneOf('Type_of_Read', READ_TYPES),
  estimationType: optional(
    patterned('Estimation_Substitution_Type', 'Char 2', /^[ES][1-3]$/, 'Use E1 to E3, or S1 to S3.'),
  ),
  estimationReason: optional(digits('Estimation_Substitution_Reason_Code', 2)),
  meterStatus: optional(meterStatus('Meter_Status')),
  nextScheduledReadDate: optional(wireDate('Next_Scheduled_Read_Date')),
  hiLowFailure: optional(yesNo('Hi_Low_Failure')),
  capacityFailure: optional(yesNo('Meter_Capacity_Failure')),
  adjustmentReason: optional(
    oneOf('Adjustment_Reason_Code', {
      UR: 'Under read',
      OR: 'Over read',
      UE: 'Under estimated',
      OE: 'Over estimated',
      NC: 'No change',
    }),
  ),
  calculatedOn: optional(wireDate('Energy_Calculation_Date_Stamp')),
  calculatedAt: optionalText('Energy_Calculation_Time_Stamp', 20),
});
export type Consumption = RecordOf<typeof CONSUMPTION.fields>;

export const METER_DATA_NOTIFICATION = transaction(
  { element: 'MeterDataNotification', version: 'r9', group: 'MDMT' },
  { recordCount: whole('RecordCount', 10) },
);

export const METER_DATA_RESPONSE = transaction(
  { element: 'MeterDataResponse', version: 'r6', group: 'MDMT' },
  {
    activityId: reference('ActivityID'),
    acceptedCount: whole('AcceptedCount', 10),
    loadDate: timestamp('LoadDate'),
    events: repeated('Event', EVENT, { most: MOST_READS }),
  },
);

export const MISSING_DATA = table('CSVMissingMeterData', {
  mirn: mirn('NMI'),
  checksum: checksum('NMI_Checksum'),
  lastReadDate: optional(wireDate('Last_Read_Date')),
});

export const METER_DATA_MISSING = transaction(
  { element: 'MeterDataMissingNotification', version: 'r9', group: 'MDMT' },
  {
    recordCount: whole('CSVMissingMeterData/RecordCount', 10),
    csv: text('CSVMissingMeterData/CSVData', 240),
  },
);
