import { z } from 'zod';
import { type FieldOf, optional, tidy } from '../../core/layouts/field.ts';
import { code, decimal, optionalText, text, whole, word, yesNo } from '../../core/layouts/fields.ts';
import { table } from '../../core/layouts/layout.ts';
import { IsoDate } from '../../core/time.ts';
import { fileDate } from '../registry/fields.ts';
import { AT_MIRN } from './messages.ts';

// Only the MIRN's two columns are common to the three, so that one file can hold them all (schedule 1).

/** Cl 3.6.2 */
export const DISTRIBUTOR_RESPONSE = table('DCTR', {
  ...AT_MIRN,
  issues: optionalText('Distributor Issues', 500),
  pressureRegime: text('Pressure Regime', 40),
  networkCharge: text('Network Charge', 40),
  annualQuantity: optional(decimal('Nominated Annual Quantity GJ', 9, 3)),
  maximumHourlyQuantity: optional(decimal('Maximum Hourly Quantity scmh', 7, 3)),
  loadSheddingCategory: word('Load Shedding Category', ['A', 'B', 'C', 'D', 'E', 'F', 'G']),
});

/** Cl 3.6.3 */
export const METERING_RESPONSE = table('MPCTR', {
  ...AT_MIRN,
  issues: optionalText('Metering Provider Issues', 500),
  meteringCharge: text('Metering Charge', 40),
  correctionFactor: optional(decimal('Correction Factor', 3, 6)),
  meterNumber: optional(code('Meter Number', 12)),
  meterModel: optionalText('Meter Make And Model', 60),
  digits: optional(whole('Digits', 2, 1)),
  multiplier: optional(decimal('Read Multiplier', 6, 3)),
  temperatureCompensated: optional(yesNo('Temperature Compensated')),
  meterPressure: optional(decimal('Meter Pressure kPa', 5, 3)),
  pressureBasis: optional(word('Pressure Basis', ['Gauge', 'Absolute'])),
  meterLocation: text('Meter Location', 200),
  devices: optionalText('Corrector And Logger Details', 500),
});

/** What a correction factor may stand in for (cl 3.6.3(a)(iii)). */
export const METER_ITEMS = [
  'meterNumber',
  'meterModel',
  'digits',
  'multiplier',
  'temperatureCompensated',
  'meterPressure',
] as const;

/** A year of daily reads fits in one cell. */
function history(label: string): FieldOf<string> {
  const error =
    'Give up to 400 reads as date=GJ with spaces between, such as 2027-01-12=4.5 2027-03-12=5.12.';
  const isRead = (read: string): boolean =>
    IsoDate.safeParse(/^(.{10})=\d{1,9}(\.\d{1,3})?$/.exec(read)?.[1]).success;
  const schema = z.string({ error }).refine(
    (value) => {
      const reads = value.split(/ +/, 401);
      return reads.length <= 400 && reads.every(isRead);
    },
    { error },
  );
  return { label, format: 'YYYY-MM-DD=GJ ...', schema: z.preprocess(tidy, schema) };
}

/** Cl 3.6.4 and 3.6.1(g) */
export const DATA_RESPONSE = table('MDPCTR', {
  ...AT_MIRN,
  issues: optionalText('Metering Data Provider Issues', 500),
  annualConsumption: optional(decimal('Annual Consumption GJ', 9, 3)),
  history: optional(history('Consumption History')),
  nextReadDate: optional(fileDate('Next Scheduled Read Date')),
});

/** In the order in which a file of one may take in those that follow. */
export const RESPONSE_TABLES = {
  DCTR: DISTRIBUTOR_RESPONSE,
  MPCTR: METERING_RESPONSE,
  MDPCTR: DATA_RESPONSE,
};
