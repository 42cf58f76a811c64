import { z } from 'zod';
import type { Fault } from '../../core/faults.ts';
import { optional } from '../../core/layouts/field.ts';
import { code, date, decimal, digits, month, optionalText, text, whole } from '../../core/layouts/fields.ts';
import { type Fields, layout, objectOf, type RecordOf } from '../../core/layouts/layout.ts';
import type { Role } from '../../core/participants.ts';
import type { Month } from '../../core/time.ts';
import { icp } from '../registry/icp.ts';
import type { Group } from './codes.ts';
import { allocationGroup, contract, day, estimate, gasGate, network, period, retailer } from './fields.ts';

const consumption = decimal('Consumption (GJ)', 8, 3);
const historicalEstimate = decimal('Quantity of Historical Estimate (GJ)', 8, 3);
const installations = whole('Number of Installations', 6);
const profile = code('Profile Code', 4);
/** Linepack matches contracts itself, whatever this says. */
const ignoredContract = optional(contract);

/** A day's row of a daily delivery report, less the columns that are ignored. */
export const DELIVERY = layout('', { day: date('Day'), energy: decimal('Delivered Energy (GJ)', 10, 3) });
export const weldedPoint = code('Welded Point ID', 8);

export const READING_FREQUENCY = layout('DET', {
  retailer,
  period,
  installations: whole('Non-TOU Consumer Installation Count', 6),
  fourMonthInstallations: whole('Rolling 4 Month Installation Count', 6),
  fourMonthRead: whole('Rolling 4 Month Validated Register Reading Count', 6),
  fourMonthPercent: decimal('Rolling 4 Month Validated Register Reading Percentage', 3, 2),
  twelveMonthInstallations: whole('Rolling 12 Month Installation Count', 6),
  twelveMonthRead: whole('Rolling 12 Month Validated Register Reading Count', 6),
  twelveMonthPercent: decimal('Rolling 12 Month Validated Register Reading Percentage', 3, 2),
});
export type ReadingFrequency = RecordOf<typeof READING_FREQUENCY.fields>;

/** The detail row of each file that a retailer sends. */
export const RETAILER_LAYOUTS = {
  GAS040: layout('DET', {
    period,
    retailer,
    gasGate,
    network,
    allocationGroup: allocationGroup('4', '6'),
    contract: ignoredContract,
    consumption,
    historicalEstimate,
    installations: optional(installations),
  }),
  GAS050: layout('DET', {
    period,
    retailer,
    gasGate,
    network,
    allocationGroup: allocationGroup('1', '2', '3'),
    profile,
    contract: ignoredContract,
    icp,
    day,
    consumption,
    historicalEstimate: optional(historicalEstimate),
    estimate,
  }),
  GAS060: layout('DET', {
    period,
    retailer,
    gasGate,
    network,
    allocationGroup: allocationGroup('5'),
    profile,
    contract: ignoredContract,
    day,
    consumption,
    historicalEstimate,
    installations,
  }),
  GAS070: layout('DET', {
    period: month('Month Billed'),
    retailer,
    gasGate,
    network,
    sales: decimal('Actual Sales (GJ)', 8, 3, true),
  }),
  GAS080: READING_FREQUENCY,
};
export type RetailerFileType = keyof typeof RETAILER_LAYOUTS;
export type SubmissionType = 'GAS030' | RetailerFileType;

export const SUBMISSIONS: Record<SubmissionType, { name: string; from: Role }> = {
  GAS030: { name: 'Gas gate injection', from: 'tso' },
  GAS040: { name: 'Monthly consumption, groups 4 and 6', from: 'retailer' },
  GAS050: { name: 'Daily consumption by ICP, groups 1 to 3', from: 'retailer' },
  GAS060: { name: 'Daily consumption by dynamic profile, group 5', from: 'retailer' },
  GAS070: { name: 'Quantities billed', from: 'retailer' },
  GAS080: { name: 'Meter reading frequency', from: 'retailer' },
};
export const SUBMISSION_TYPES = Object.keys(SUBMISSIONS) as SubmissionType[];

export const CONSUMPTION_TYPES: readonly SubmissionType[] = ['GAS040', 'GAS050', 'GAS060'];

/** The specification says to report errors, and not how. This file is Linepack's own. */
export const ACKNOWLEDGEMENT_TYPE = 'GASACK';
export const ACKNOWLEDGEMENT = layout('DET', {
  submission: text('File Name', 200),
  type: optional(code('File Type', 6)),
  code: digits('Result', 3),
  file: optionalText('File within the Archive', 200),
  line: optional(whole('Line', 6)),
  field: optionalText('Field', 60),
  message: text('Message', 400),
  remedy: optionalText('Remedy', 400),
});

/** A submission as JSON. What a file repeats on every row is given once. */
export function jsonOf(type: SubmissionType, row: z.ZodType = jsonRowOf(type)) {
  const rows = z.array(row, { error: 'Give a list of rows.' }).min(1, { error: 'Give at least one row.' });
  return type === 'GAS030'
    ? z.strictObject({ period: period.schema, weldedPoint: weldedPoint.schema, rows })
    : z.strictObject({ period: period.schema, retailer: optional(retailer).schema, rows });
}

export function jsonRowOf(type: SubmissionType): z.ZodType {
  if (type === 'GAS030') return DELIVERY.schema;
  const { period: _period, retailer: _retailer, ...fields }: Fields = RETAILER_LAYOUTS[type].fields;
  return objectOf(fields);
}

/** Stands for the day of a figure that is for the whole month. */
export const WHOLE_MONTH = 0;

/** One row's figures. In JSON, `line` counts the rows from 1. */
export type Entry = [dayOfMonth: number, gj: string, historicalGj: string, estimated: boolean, line: number];

/** The rows of a submission that differ only in their day. */
export interface Series {
  /** In GAS030, the welded point. */
  gasGate: string;
  network?: string | undefined;
  group?: Group | undefined;
  profile?: string | undefined;
  icp?: string | undefined;
  /** The file within an archive. */
  file?: string | undefined;
  /** The line that names the welded point. */
  line?: number | undefined;
  entries: Entry[];
}

/** A file, an archive of GAS030 files or a JSON body, which is accepted or refused whole. */
export interface Submission {
  type: SubmissionType;
  period: Month;
  /** The retailer that it is for. GAS030 names nobody. */
  retailer: string | null;
  series: Series[];
  frequency?: ReadingFrequency | undefined;
  /** Faults of form. They travel with it, to be listed with those that only the record shows. */
  faults: Fault[];
}

export interface Accepted extends Submission {
  /** Its file's name. */
  name: string;
  /** Null when there is no server. */
  messageId: number | null;
}

/** What a submission sent as JSON is called where a file's name is wanted. */
export const jsonName = (type: string, messageId: number): string => `${type}-${messageId}.json`;
