import { optional } from '../../core/layouts/field.ts';
import {
  code,
  date,
  decimal,
  month,
  oneOf,
  optionalText,
  patterned,
  text,
  time,
  whole,
  yesNo,
} from '../../core/layouts/fields.ts';
import { layout } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { icp } from '../registry/icp.ts';
import { GAS_GATE_TYPES } from '../registry/reference.ts';
import * as shared from './fields.ts';
import { contract, day, estimate, gasGate, gigajoules, network, period, retailer } from './fields.ts';

const stage = oneOf('Allocation Stage', { I: 'Initial', M: 'Interim', F: 'Final', S: 'Special' });
const group = shared.allocationGroup('1', '2', '3', '4', '5', '6');
const percent = (label: string, places = 2) => decimal(`${label} (%)`, 4, places, true);
const aufg = decimal('Annual UFG Factor', 5, 4);
const mufg = decimal('Monthly UFG Factor, or G1M Monthly UFG Factor', 5, 6, true);
const compactPeriod = {
  ...period,
  format: 'YYYYMM',
  toCell: (value: string): string => value.replace('-', ''),
};
const allocation = { allocated: gigajoules('Allocation'), ufg: gigajoules('UFG Allocated'), estimate };
const readingPercent = (back: number) =>
  patterned(`Month less ${back}`, 'Decimal 3.2, * if below the threshold', /^[\d.]+\*?$/, '');

export const GAR010 = layout('DET', {
  period,
  stage,
  retailer,
  gasGate,
  network,
  group,
  contract,
  day,
  ...allocation,
});

/** GAR030 has the same fields. */
export const GAR020 = layout('DET', { period, stage, retailer, gasGate, network, group, ...allocation });

export const GAR040 = layout('DET', {
  period,
  stage,
  gasGate,
  network,
  day,
  residual: gigajoules('Gas Gate Residual Profile'),
  percent: percent('Share of the Month’s Injection', 4),
});

export const GAR050 = layout('DET', {
  period,
  retailer,
  gasGate,
  network,
  initial: gigajoules('Initial Consumption'),
  final: optional(gigajoules('Final Consumption')),
  variation: optional(percent('Variation')),
});

export const GAR060 = layout('DET', { gasGate, network, day, shape: gigajoules('Daily Shape Value') });

export const GAR070 = layout('DET', {
  period,
  stage,
  gasGate,
  network,
  injection: gigajoules('Injection'),
  aufg,
  mufg,
  ufg: gigajoules('UFG for the Month'),
  ufgPercent: percent('UFG for the Month'),
  yearUfg: gigajoules('UFG for 12 Months'),
  yearUfgPercent: percent('UFG for 12 Months'),
  retailer,
  allocated: gigajoules('Retailer’s Allocation'),
});

export const GAR080 = layout('DET', {
  period: month('Last Consumption Period Billed'),
  retailer,
  gasGate,
  network,
  sales: gigajoules('Actual Sales'),
  consumed: gigajoules('Consumption'),
  difference: gigajoules('Sales less Consumption'),
  percent: percent('Sales over Consumption'),
});

export const GAR090 = layout('DET', {
  from: date('Gas Year Start Date'),
  to: date('Gas Year End Date'),
  gasGate,
  network,
  aufg,
  assessment: optional(oneOf('Assessment Indicator', { Y: 'Assessed by the industry body', C: 'Corrected' })),
  g1m: yesNo('G1M Gas Gate Indicator'),
  touProportion: decimal('TOU Load Proportion', 5, 4),
  volatileMonths: whole('MUFG Volatility Indicator', 2),
});

export const GAR100_MONTHS = Array.from({ length: 12 }, (_, index) => 11 - index);

export const GAR100 = layout('DET', {
  retailer,
  rolling: text('Rolling Month', 8),
  ...Object.fromEntries(GAR100_MONTHS.map((back) => [`less${back}`, readingPercent(back)])),
});

export const GAR110 = layout('DET', {
  period,
  stage,
  retailer,
  gasGate,
  network,
  consumed: gigajoules('Submitted Volume'),
  historical: gigajoules('Historical Estimate'),
  percent: percent('Historical Estimate'),
  consumedVariation: percent('Volume against the Initial'),
  historicalVariation: percent('Historical Estimate against the Initial'),
});

export const GAR120 = layout('DET', {
  date: date('Date'),
  time: time('Time'),
  period,
  participant: participantCode('Participant'),
  type: text('Type of Incident', 30),
  detail: text('Details', 400),
});

/** GAR130a has the same fields. */
export const GAR130 = layout('', {
  weldedPoint: code('Welded Point ID', 8),
  day: { ...date('Date'), toCell: (value: string): string => `${day.toCell?.(value)}`.replace(/^0/, '') },
  shipper: code('Shipper ID', 4),
  contract,
  energy: decimal('Delivered Energy', 10, 3, true),
});

export const GAR140 = layout('DET', {
  code: code('Gas Gate Code', 8),
  name: text('Gas Gate Name', 100),
  type: oneOf('Gas Gate Type', GAS_GATE_TYPES),
  network,
  tso: optional(participantCode('Responsible TSO')),
  parent: optional(code('Parent Gas Gate Code', 8)),
  notionalDeliveryPoint: optional(code('Notional Delivery Point Code', 8)),
  noticeDate: optional(date('Notice Date')),
  from: optional(date('Start Date')),
  to: optional(date('End Date')),
  inputAt: text('Audit Input Date/Time', 19),
  inputBy: text('Input By', 8),
  deletedAt: optionalText('Audit Deletion Date/Time', 19),
  deletedBy: optionalText('Deleted By', 8),
});

export const GAR150 = layout('DET', {
  period,
  gasGate,
  injectionChanged: text('Injection Quantity Changed? (Yes or No)', 3),
  previousInjection: gigajoules('Previous Injection'),
  injection: gigajoules('Current Injection'),
});

export const GAR160 = layout('DET', { period, stage, retailer, allocated: gigajoules('Allocation') });

/** GAR170b has the same fields. */
export const GAR170 = layout('DET', {
  period,
  stage,
  network,
  gasGate,
  participant: retailer,
  level: text('Aggregation Level', 12),
  total: gigajoules('Total Quantity'),
  estimate,
});

/** GAR180b has the same fields. */
export const GAR180 = layout('DET', {
  period: compactPeriod,
  stage,
  retailer,
  gasGate,
  network,
  injection: gigajoules('Injection for the Day'),
  aufg,
  mufg,
  group,
  contract,
  day,
  allocated: gigajoules('Allocation'),
});

export const GAR190 = layout('DET', {
  period: compactPeriod,
  stage,
  retailer,
  submittedGate: code('Gas Gate of the Submission', 8),
  gasGate: code('Allocated Gas Gate', 8),
  network,
  group,
  contract,
  icp,
  day,
  consumed: gigajoules('Consumption'),
  estimate,
  fileName: optionalText('File Name', 200),
});

export const GAM020 = layout('DET', {
  code: code('Profile Code', 4),
  type: optional(oneOf('Profile Type', { S: 'Static', D: 'Dynamic' })),
  approved: optional(date('Approval Date')),
  submitted: optional(date('Submitted Date')),
  expires: optional(date('Expiry Date')),
  owner: optional(participantCode('Profile Owner')),
});
