import { z } from 'zod';
import { Fault } from '../../core/faults.ts';
import { SerialId } from '../../core/paging.ts';
import { ParticipantCode } from '../../core/participants.ts';
import { CORE_LISTS, documentOf } from '../../core/reference.ts';
import {
  ReportQuery as AnyReportQuery,
  ReportView as AnyReportView,
  RunQuery as AnyRunQuery,
  Hold,
  REPEATED,
  Rerun,
  RUN_STATE,
} from '../../core/runs/api.ts';
import { Decision, Reason } from '../../core/runs/lifecycle.ts';
import { Instant, IsoDate, Month } from '../../core/time.ts';
import { NZ_GAS_LISTS } from '../reference.ts';
import { GasGateCode } from '../registry/reference.ts';
import { STAGES, TIMETABLED_STAGES } from './codes.ts';
import { Gj } from './energy.ts';
import { ONLY_FOR_SPECIAL } from './faults.ts';
import { REPORT_CODES } from './reports.ts';
import { PERIODIC_REPORTS, type PeriodicReport } from './timetable.ts';

export const ALLOCATION_PATH = '/v1/nz/allocation';

// These are part of the package's exports.
export { CompareQuery, PUBLIC_REPORTS_PATH } from '../../core/runs/api.ts';

export const RunRequest = z
  .strictObject({
    period: Month,
    stage: z.enum(STAGES),
    replaces: z
      .enum(TIMETABLED_STAGES)
      .optional()
      .describe('The stage that a special allocation stands in for'),
    rerun: Rerun,
    hold: Hold,
  })
  .superRefine(({ stage, replaces }, context) => {
    if (!replaces || stage === 'special') return;
    context.addIssue({ code: 'custom', path: ['replaces'], input: replaces, message: ONLY_FOR_SPECIAL });
  });
export type RunRequest = z.infer<typeof RunRequest>;

export const ReportRequest = z.strictObject({
  code: z.enum(Object.keys(PERIODIC_REPORTS) as PeriodicReport[]),
  period: Month.describe('The month that has just ended. For GAR090, the June before the gas year'),
  rerun: Rerun,
});
export type ReportRequest = z.infer<typeof ReportRequest>;

export const RunView = z
  .object({
    id: z.string(),
    period: Month,
    stage: z.string().describe('Or the code of a report that belongs to no allocation'),
    replaces: z.string().nullable(),
    ...RUN_STATE,
  })
  .meta({ id: 'Run' });
export type RunView = z.infer<typeof RunView>;

export const Triggered = RunView.extend(REPEATED);
export type Triggered = z.infer<typeof Triggered>;

export const RunQuery = AnyRunQuery.omit({ kind: true, market: true }).extend({
  period: Month.optional(),
  stage: z.enum(STAGES).optional(),
});
export type RunQuery = z.infer<typeof RunQuery>;

export const StageHoldRequest = z.strictObject({ period: Month, stage: z.enum(STAGES), reason: Reason });
export type StageHoldRequest = z.infer<typeof StageHoldRequest>;

/** Holds each run of a month's stage for approval, until one is published. */
export const StageHold = z.object({ period: Month, stage: z.enum(STAGES), ...Decision.shape });
export type StageHold = z.infer<typeof StageHold>;

export const HoldQuery = z.strictObject({ period: Month.optional() });

export const GateView = z.object({
  period: Month,
  gasGate: z.string(),
  network: z.string(),
  injection: Gj,
  consumption: Gj,
  ufg: Gj,
  ufgPercent: z.string(),
  aufg: z.string(),
  monthlyFactor: z.string().describe('The MUFG, or at a G1M gate the G1M MUFG'),
  g1m: z.boolean(),
});
export type GateView = z.infer<typeof GateView>;

export const GateParams = z.object({ id: SerialId, gasGate: GasGateCode });

export const GateDays = z.object({
  gasGate: z.string(),
  items: z.array(
    z.object({ day: IsoDate, injection: Gj, allocated: z.record(z.string(), Gj).describe('By retailer') }),
  ),
});
export type GateDays = z.infer<typeof GateDays>;

export const UfgQuery = z.strictObject({ gasGate: GasGateCode.optional() });

export const ExplainQuery = z.strictObject({
  gasGate: GasGateCode,
  day: IsoDate,
  retailer: ParticipantCode.optional().describe('A retailer may leave out its own code'),
});
export type ExplainQuery = z.infer<typeof ExplainQuery>;

const Change = z.object({ before: Gj, after: Gj, change: Gj, percent: z.string().nullable() });

export const Comparison = z.object({
  before: RunView,
  after: RunView,
  items: z.array(z.object({ gasGate: z.string(), retailer: z.string(), ...Change.shape })),
  gates: z.array(z.object({ gasGate: z.string(), ...Change.shape })),
  retailers: z.array(z.object({ retailer: z.string(), ...Change.shape })),
});
export type Comparison = z.infer<typeof Comparison>;

export const PeriodQuery = z.strictObject({ period: Month });

export const TimetableEntry = z.object({ type: z.string(), period: Month, dueDate: IsoDate, dueAt: Instant });
export type TimetableEntry = z.infer<typeof TimetableEntry>;

export const TimetableQuery = z.strictObject({
  month: Month.optional().describe('This month, unless given'),
});

export const SubmissionView = z.object({
  messageId: z.string(),
  fileId: z.string().nullable(),
  name: z.string().nullable(),
  type: z.string(),
  period: Month,
  sender: z.string(),
  retailer: z.string().nullable(),
  receivedAt: Instant,
  rows: z.int(),
  gasGates: z.array(z.string()),
  warnings: z.array(Fault).describe('What its sender was warned of on receipt'),
});
export type SubmissionView = z.infer<typeof SubmissionView>;

export const ReportQuery = AnyReportQuery.omit({ kind: true }).extend({
  code: z.enum(REPORT_CODES).optional(),
  period: Month.optional(),
});
export type ReportQuery = z.infer<typeof ReportQuery>;

export const ReportView = AnyReportView.omit({ public: true }).extend({ period: Month });
export type ReportView = z.infer<typeof ReportView>;

const ReferenceData = documentOf({ ...CORE_LISTS, ...NZ_GAS_LISTS });

/** GAS010: the lists of the reference data that the industry body decides. */
export const Determination = ReferenceData.pick({
  participants: true,
  calendarDays: true,
  gasGates: true,
  annualFactors: true,
  allocationSettings: true,
});

/** GAS020: the lists in which participants give notice of their own affairs. */
export const Notice = ReferenceData.pick({
  trading: true,
  contracts: true,
  consents: true,
  weldedPoints: true,
  shippers: true,
});
