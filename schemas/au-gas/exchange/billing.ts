import { optional } from '../../core/layouts/field.ts';
import { numbered } from '../../core/layouts/field-sets.ts';
import { oneOf, optionalText, patterned, text, word } from '../../core/layouts/fields.ts';
import type { Fields } from '../../core/layouts/layout.ts';
import { fileDate, gboId } from '../registry/fields.ts';
import type { Region } from '../registry/regions.ts';
import { NMI } from '../rolr/customers.ts';
import { money, numeric, readTypeIn } from './fields.ts';

// B2B 4.5.2.1. A cancelled line reverses its quantities as well as its charges, so both are signed.

const quantity = (label: string, precision: number, scale = 0) => numeric(label, precision, scale, true);

const LINE = { ...NMI, invoiceNumber: text('Invoice_Number', 20), lineId: text('Transaction_ID', 17) };
const raisedOn = fileDate('Transaction_Date');
const gst = money('GST_Amount');

const CHARGE = {
  ...LINE,
  oldLineId: optionalText('Old_Transaction_ID', 17),
  oldInvoiceNumber: optionalText('Old_Invoice_Number', 20),
  raisedOn,
  adjustment: oneOf('Adjustment_Indicator', { C: 'Cancelled', R: 'Rebilled', N: 'New' }),
};
const period = patterned('Period', 'YYYYMM', /^\d{4}(0[1-9]|1[0-2])$/, 'Give a month as YYYYMM.');
const billingDays = quantity('Billing_Days', 3);
const TARIFF = { senderId: gboId('Distributor_ID'), tariff: text('Network_Tariff_Code', 10) };

const meteredIn = (region: Region) => ({
  total: money('Total'),
  gst,
  type: readTypeIn(region),
  energy: quantity('Consumption_MJ', 11),
  currentReadDate: fileDate('Current_Read_Date'),
  previousReadDate: fileDate('Previous_Read_Date'),
  ...TARIFF,
});

export const VOLUME_CHARGES = {
  variablePeak: money('Variable_Peak'),
  variableOffPeak: money('Variable_Off_Peak'),
  fixedCharge: money('Fixed_Charge'),
};
export const tariffVIn = (region: Region): Fields => ({
  ...CHARGE,
  period,
  billingDays,
  ...VOLUME_CHARGES,
  ...meteredIn(region),
});

export const TARIFF_D = {
  ...CHARGE,
  period,
  maxHourThisYear: quantity('Max_MHQTY', 12),
  maxHourThisPeriod: quantity('Max_MHQTP', 12),
  expectedMaxHour: quantity('Expected_MHQ', 12),
  gigajoules: optional(quantity('Consumption_GJ', 11, 3)),
  charge: money('Charge_TP'),
  gst,
  ...TARIFF,
};

export const HAULAGE_CHARGES = {
  ...numbered('variableCharge', 4, (number) => money(`Variable_Charge_${number}`)),
  ...numbered('fixedCharge', 4, (number) => money(`Fixed_Charge_${number}`)),
};
export const TARIFF_H = { ...CHARGE, billingDays, ...HAULAGE_CHARGES, ...meteredIn('wa') };

export const EXCLUDED_SERVICES = {
  ...CHARGE,
  workRequestNumber: optionalText('Work_Request_Number', 15),
  orderNumber: optionalText('RB_Reference_Number', 10),
  serviceCode: text('Excluded_Services_Code', 10),
  description: text('Line_Description', 80),
  servedOn: fileDate('Service_Date'),
  afterHours: oneOf('After_Hours_Ind', { 0: 'Normal hours', 1: 'After hours', 2: 'Not known' }),
  completion: optional(oneOf('Completion_Code', { 0: 'Incomplete', 1: 'Complete', 2: 'Partial' })),
  quantity: quantity('Quantity', 5),
  rate: money('Rate'),
  charge: money('Excluded_Service_Charge'),
  gst,
  capacityExpiresOn: optional(fileDate('Local_Capacity_Expiry_Date')),
};

const REASONS =
  'NNMI BPDF LRTB LRTD NDFG NDFO NFP QDFG DUPL ESDF ESDP OTHR BDDF FCDF TOTD MDQ MHQY MHQT MHQE RDFG URSO';
const WA_REASONS = 'FC1 FC2 FC3 FC4 VC1 VC2 VC3 VC4';

const groundsIn = (region: Region) => ({
  reason: word('Dispute_Reason_Code', (region === 'wa' ? `${REASONS} ${WA_REASONS}` : REASONS).split(' ')),
  comment: optionalText('Dispute_Comment', 240),
});

const amounts = (prefix: string) => ({
  excludingGst: money(`${prefix}_Amount_GST_Excl`),
  includingGst: money(`${prefix}_Amount_GST_Incl`),
  gst: money(`${prefix}_GST_Amount`),
});

export const disputeIn = (region: Region): Fields => ({
  ...LINE,
  raisedOn,
  ...amounts('Disputed'),
  ...groundsIn(region),
});

export const resolutionIn = (region: Region): Fields => ({
  ...LINE,
  ...groundsIn(region),
  resolvedOn: fileDate('Resolution_Date'),
  ...amounts('Agreed'),
});

export const PAYMENT = {
  ...LINE,
  includingGst: money('GST_Inclusive_Amount_Paid'),
  gst,
  excludingGst: money('GST_Exclusive_Amount_Paid'),
  paidOn: optional(fileDate('Paid_Date')),
};
