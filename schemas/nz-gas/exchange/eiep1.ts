import { optional } from '../../core/layouts/field.ts';
import { code, date, digits, oneOf, optionalText, whole } from '../../core/layouts/fields.ts';
import { layout, type RecordOf } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { rowCount, spare } from '../service-request/fields.ts';
import { fileStatus, icp, PERIOD, quantity, RUN, reportMonth, utility } from './fields.ts';

export const EIEP1_TYPES = {
  ICPMMAB: 'As billed',
  ICPHHAB: 'As billed, half-hour metered',
  ICPMMNM: 'Normalised',
};

/** The two forms of ICPMMNM. A file does not say which it is (EIEP1 3.2.1). */
export const NORMALISED_VARIANTS = ['asBilled', 'reconciliation'] as const;
export type NormalisedVariant = (typeof NORMALISED_VARIANTS)[number];

export const DEMAND_UNITS = ['KW', 'KVA'];
export const EIEP1_UNITS = [...DEMAND_UNITS, 'KWH', 'KVAH', 'KVAR', 'DAY', 'DAYS', 'EQUIPMENT'];

export const EIEP1_HEADER = layout('HDR', {
  fileType: oneOf('File Type', EIEP1_TYPES),
  sender: participantCode('Sender'),
  onBehalfOf: participantCode('Sent on Behalf of'),
  recipient: participantCode('Recipient'),
  ...RUN,
  identifier: digits('File Initiator Unique Identifier', 12),
  rowCount,
  ...PERIOD,
  reportMonth,
  utility,
  fileStatus,
});
export type Eiep1Header = RecordOf<typeof EIEP1_HEADER.fields>;

/** An unbilled row has only its ICP and status, so what the others need is a rule: `BILLED_FIELDS`. */
export const EIEP1_DETAIL = layout('DET', {
  icp,
  startDate: optional(date('Start Date')),
  endDate: optional(date('End Date')),
  tariffDescription: optionalText('Network Tariff Code Description', 50),
  unitType: optionalText('Unit Type', 25),
  units: optional(quantity('Units', 'Num 15', 15, 0)),
  status: oneOf('Status', {
    RD: 'Read',
    ES: 'Estimate',
    FL: 'Final',
    RV: 'Reversal',
    UB: 'Unbilled',
    VA: 'Vacant',
  }),
  busName: optional(code('Bus Name', 8)),
  distributor: optional(participantCode('Distributor ID')),
  spare,
  tariffCode: optional(code('Network Tariff Code', 25)),
  // Read to the letter, Num 6.6 could not reach a dollar.
  rate: optional(quantity('Network Tariff Rate', 'Num 6.6', 6, 6)),
  fixedOrVariable: optional(oneOf('Fixed/Variable', { F: 'Fixed', V: 'Variable' })),
  chargeableDays: optional({ ...whole('Chargeable Days', 4, -9999), format: 'Int 4' }),
  networkCharge: optional(quantity('Network Charge', 'Num 7.2', 5, 2)),
  reportMonth: optional(reportMonth),
  customerNumber: optional(digits('Customer No', 15)),
  consumerNumber: optional(digits('Consumer No', 15)),
  invoiceDate: optional(date('Invoice Date')),
  invoiceNumber: optionalText('Invoice Number', 20),
});
export type Eiep1Row = RecordOf<typeof EIEP1_DETAIL.fields>;

export const BILLED_FIELDS = [
  'startDate',
  'endDate',
  'units',
  'distributor',
  'tariffCode',
  'rate',
  'fixedOrVariable',
  'chargeableDays',
  'networkCharge',
  'reportMonth',
] as const;
export type BilledRow = Eiep1Row & { [K in (typeof BILLED_FIELDS)[number]]: NonNullable<Eiep1Row[K]> };

export interface Consumption {
  header: Eiep1Header;
  rows: Eiep1Row[];
}
