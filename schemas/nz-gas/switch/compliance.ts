import { z } from 'zod';
import type { Deadline } from '../../core/cases/deadline.ts';
import { optional } from '../../core/layouts/field.ts';
import { code, date, oneOf, whole, yesNo } from '../../core/layouts/fields.ts';
import { type Layout, layout, type RecordOf } from '../../core/layouts/layout.ts';
import { OVERSEERS, ParticipantCode, participantCode, type Role } from '../../core/participants.ts';
import { IsoDate } from '../../core/time.ts';
import { icp } from '../registry/icp.ts';
import { SWITCH_TYPES, type SwitchType } from './codes.ts';
import { BREACH_TYPES } from './switch.ts';

const switchType = oneOf('Switch Type', SWITCH_TYPES);
const days = (label: string) => whole(label, 5);

const GROUP = {
  switchType,
  breachType: { ...code('Breach Type', 3), codes: BREACH_TYPES },
  defaultingParticipant: participantCode('Defaulting Participant'),
  otherParticipant: participantCode('Other Participant'),
};
const ITEM = { ...GROUP, icp, sentDate: date('Sent Date'), dueDate: date('Due Date') };
const OVERDUE = {
  daysOverdue: optional(days('Days Overdue')),
  breachThreshold: optional(yesNo('Breach Threshold')),
};

const SUMMARY = layout('DET', {
  ...GROUP,
  total: whole('Total Count in Breach', 8),
  ageing1: whole('Ageing 1', 8),
  ageing2: whole('Ageing 2', 8),
  ageing3: whole('Ageing 3', 8),
  ageing4: whole('Ageing 4', 8),
  ageing5: whole('Ageing 5', 8),
});
const HISTORICAL_DETAIL = layout('DET', {
  ...ITEM,
  completionDate: optional(date('Completion Date')),
  ...OVERDUE,
});
const CURRENT_DETAIL = layout('DET', { ...ITEM, daysTillDue: optional(days('Days Till Due')), ...OVERDUE });

export type SummaryRow = RecordOf<typeof SUMMARY.fields>;
export type DetailRow = RecordOf<typeof HISTORICAL_DETAIL.fields> & RecordOf<typeof CURRENT_DETAIL.fields>;

const commaList = <S extends z.ZodType>(item: S) =>
  z.preprocess((value) => (typeof value === 'string' ? value.split(',') : value), z.array(item));

const bucketsError = 'Give one to four numbers of days in rising order, such as 1,5,10,30.';
const buckets = (usual: number[]) =>
  commaList(whole('Bucket', 4, -9999).schema)
    .refine((list) => list.length <= 4 && list.every((each, at) => each > (list[at - 1] ?? -Infinity)), {
      error: bucketsError,
    })
    .default(usual)
    .describe('Upper bounds of the ageing columns, in business days overdue');

const SELECTION = {
  retailer: commaList(ParticipantCode)
    .optional()
    .describe('Only the operator and the industry body may name others'),
  party: z.enum(['self', 'other', 'both']).default('both').describe('Which side is in default'),
  switchType: switchType.schema.optional(),
  breachType: oneOf('Breach Type', BREACH_TYPES).schema.optional(),
  format: z.enum(['json', 'csv']).optional().describe('Or send Accept: text/csv'),
};
const DUE_BETWEEN = {
  from: IsoDate.optional().describe('First due date'),
  to: IsoDate.optional().describe('Last due date'),
};
const daysOverdue = whole('Days', 5, 1).schema.optional().describe('The least days overdue');
const daysTillDue = days('Days').schema.optional().describe('The most days until due');

/** PR-040's four reports. The file types are Linepack's own. */
export const COMPLIANCE_REPORTS = {
  'historical-summary': {
    title: 'Switch compliance: historical summary',
    period: 'historical',
    fileType: 'RSBREACHHS',
    layout: SUMMARY,
    query: z.strictObject({ ...SELECTION, ...DUE_BETWEEN, buckets: buckets([1, 5, 10, 30]) }),
  },
  'historical-detail': {
    title: 'Switch compliance: historical detail',
    period: 'historical',
    fileType: 'RSBREACHHD',
    layout: HISTORICAL_DETAIL,
    query: z.strictObject({ ...SELECTION, ...DUE_BETWEEN, daysOverdue }),
  },
  'current-summary': {
    title: 'Switch compliance: current summary',
    period: 'current',
    fileType: 'RSBREACHCS',
    layout: SUMMARY,
    query: z.strictObject({ ...SELECTION, buckets: buckets([0, 1, 5, 10]) }),
  },
  'current-detail': {
    title: 'Switch compliance: current detail',
    period: 'current',
    fileType: 'RSBREACHCD',
    layout: CURRENT_DETAIL,
    query: z.strictObject({ ...SELECTION, daysOverdue, daysTillDue }),
  },
} as const;

export type ComplianceReportName = keyof typeof COMPLIANCE_REPORTS;
export const COMPLIANCE_REPORT_NAMES = Object.keys(COMPLIANCE_REPORTS) as ComplianceReportName[];
export const COMPLIANCE_AUDIENCE: readonly Role[] = ['retailer', ...OVERSEERS];

export const compliancePath = (name: ComplianceReportName): string => `/v1/reports/PR-040/${name}`;

export type ComplianceCriteria = Partial<z.infer<z.ZodObject<typeof SELECTION & typeof DUE_BETWEEN>>> & {
  /** Given for a summary, and absent for a detail report. */
  buckets?: number[];
  daysOverdue?: number | undefined;
  daysTillDue?: number | undefined;
};

/** One deadline, with what the reports say of its switch. */
export interface ComplianceItem {
  icp: string;
  switchType: SwitchType;
  noticeOn: IsoDate;
  otherParty: string;
  deadline: Deadline;
}

export interface ComplianceReport {
  code: 'PR-040';
  title: string;
  runOn: IsoDate;
  buckets: number[] | undefined;
  items: (SummaryRow | DetailRow)[];
}

/** A report's JSON form, for the API's reference. */
export function reportOf(rows: Layout): z.ZodType {
  return z.object({
    code: z.string(),
    title: z.string(),
    runOn: IsoDate,
    buckets: z.array(z.int()).optional(),
    items: z.array(rows.schema.strip()),
  });
}
