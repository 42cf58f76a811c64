import { z } from 'zod';
import { Fault } from '../../core/faults.ts';
import { flag } from '../../core/flag.ts';
import { text } from '../../core/layouts/fields.ts';
import { PAGING, SerialId } from '../../core/paging.ts';
import { ParticipantCode } from '../../core/participants.ts';
import { CORE_LISTS, documentOf } from '../../core/reference.ts';
import { RunFinding } from '../../core/runs/findings.ts';
import { Decision, JOB_STATUSES, Reason } from '../../core/runs/lifecycle.ts';
import { Instant, IsoDate, Month } from '../../core/time.ts';
import { NZ_GAS_LISTS } from '../reference.ts';
import { GasGateCode } from '../registry/reference.ts';
import { STAGES, TIMETABLED_STAGES } from './codes.ts';
import { Gj } from './energy.ts';
import { JOB_STEPS } from './job.ts';
import { REPORT_CODES } from './reports.ts';
import { PERIODIC_REPORTS, type PeriodicReport } from './timetable.ts';

export const ALLOCATION_PATH = '/v1/nz/allocation';
export const PUBLIC_REPORTS_PATH = '/v1/public/reports';

const Rerun = text('Re-run', 200)
  .schema.optional()
  .describe(
    'The reason for doing it again. The same reason runs again only if a submission or reference data has come since',
  );

export const RunRequest = z
  .strictObject({
    period: Month,
    stage: z.enum(STAGES),
    replaces: z
      .enum(TIMETABLED_STAGES)
      .optional()
      .describe('The stage that a special allocation stands in for'),
    rerun: Rerun,
    hold: Reason.optional().describe('The reason for holding it for approval. Without one it is published'),
  })
  .superRefine(({ stage, replaces }, context) => {
    if (!replaces || stage === 'special') return;
    context.addIssue({
      code: 'custom',
      path: ['replaces'],
      input: replaces,
      message: 'Give it only for a special allocation.',
    });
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
    rerun: z.string().nullable(),
    status: z.enum(JOB_STATUSES),
    progress: z.object({ step: z.enum(JOB_STEPS), done: z.int(), total: z.int() }),
    requestedBy: z.string().nullable().describe('Null when the timetable asked for it'),
    requestedAt: Instant,
    frozenAt: Instant.nullable().describe('When it took its inputs'),
    endedAt: Instant.nullable(),
    errors: z.array(Fault).describe('Why it failed or, while it is running, why its last attempt did'),
    findings: z
      .array(RunFinding)
      .describe('What is past a limit. A participant sees those about itself, once the run is published'),
    hold: Decision.nullable().describe('This and the next two are not shown to participants'),
    approval: Decision.nullable(),
    cancellation: Decision.nullable(),
  })
  .meta({ id: 'Run' });
export type RunView = z.infer<typeof RunView>;

export const Triggered = RunView.extend({ repeated: z.boolean().describe('It had been asked for already') });
export type Triggered = z.infer<typeof Triggered>;

export const RunQuery = z.strictObject({
  period: Month.optional(),
  stage: z.enum(STAGES).optional(),
  status: z.enum(JOB_STATUSES).optional(),
  reports: flag('Whether to list the jobs of periodic reports too. Unless given, only those that failed are'),
  attention: flag('Only jobs that are held, or that failed and have not been retried or cancelled'),
  ...PAGING,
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

export const CompareQuery = z.strictObject({ with: SerialId.describe('The run to compare it against') });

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

export const ReportQuery = z.strictObject({
  code: z.enum(REPORT_CODES).optional(),
  period: Month.optional(),
  run: SerialId.optional(),
  ...PAGING,
});
export type ReportQuery = z.infer<typeof ReportQuery>;

export const ReportView = z.object({
  id: z.string(),
  code: z.string(),
  name: z.string(),
  recipient: z.string(),
  run: z.string(),
  period: Month,
  stage: z.string().nullable(),
  publishedAt: Instant,
  path: z.string().describe('Where to download it'),
});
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
