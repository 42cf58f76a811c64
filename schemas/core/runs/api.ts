import { z } from 'zod';
import { Fault } from '../faults.ts';
import { flag } from '../flag.ts';
import { text } from '../layouts/fields.ts';
import { PAGING, SerialId } from '../paging.ts';
import { Instant } from '../time.ts';
import { RunFinding } from './findings.ts';
import { Decision, JOB_STATUSES, Reason } from './lifecycle.ts';
import { RUN_STEPS } from './run.ts';

export const RUNS_PATH = '/v1/runs';
export const RUN_REPORTS_PATH = `${RUNS_PATH}/reports`;
export const PUBLIC_REPORTS_PATH = '/v1/public/reports';

const periodError = 'Give a month as YYYY-MM, or a day as YYYY-MM-DD.';
const Period = z
  .string({ error: periodError })
  .regex(/^\d{4}-(0[1-9]|1[0-2])(-\d\d)?$/, { error: periodError })
  .describe('YYYY-MM or YYYY-MM-DD, as its calculation has it');
const Kind = z.string().describe('One of those at `GET /v1/calculations`');

export const Rerun = text('Re-run', 200)
  .schema.optional()
  .describe(
    'The reason for doing it again. The same reason runs again only if its inputs have changed since',
  );
export const Hold = Reason.optional().describe(
  'The reason for holding it for approval. Without one it is published',
);

export const RunRequest = z
  .looseObject({
    kind: Kind,
    period: Period,
    stage: z.string().optional().describe('The calculation’s first, unless given'),
    rerun: Rerun,
    hold: Hold,
  })
  .describe('Any other field is one of the calculation’s options');
export type RunRequest = z.infer<typeof RunRequest>;

/** How far a run has come, which a market's own view of it gives too. */
export const RUN_STATE = {
  rerun: z.string().nullable(),
  status: z.enum(JOB_STATUSES),
  progress: z.object({ step: z.enum(RUN_STEPS), done: z.int(), total: z.int() }),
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
};

export const RunView = z
  .object({
    id: z.string(),
    kind: z.string(),
    market: z.string(),
    period: Period,
    stage: z.string().nullable().describe('Or the code of a periodic report'),
    options: z.record(z.string(), z.string().optional()),
    title: z.string().describe('Its stage and calculation, in words'),
    ...RUN_STATE,
    allowed: z
      .array(z.enum(['hold', 'approve', 'retry', 'cancel', 'export', 'examine']))
      .describe('What your roles let you do with it now. To examine it is to read its figures'),
  })
  .meta({ id: 'CalculationRun' });
export type RunView = z.infer<typeof RunView>;

export const REPEATED = { repeated: z.boolean().describe('It had been asked for already') };
export type Triggered = RunView & { repeated: boolean };

export const RunQuery = z.strictObject({
  kind: Kind.optional(),
  market: z.string().optional(),
  period: Period.optional(),
  stage: z.string().optional(),
  status: z.enum(JOB_STATUSES).optional(),
  reports: flag('Whether to list the jobs of periodic reports too. Unless given, only those that failed are'),
  attention: flag('Only jobs that are held, or that failed and have not been retried or cancelled'),
  ...PAGING,
});
export type RunQuery = z.infer<typeof RunQuery>;

export const CalculationView = z.object({
  kind: z.string(),
  market: z.string(),
  name: z.string(),
  period: z.enum(['month', 'day']),
  stages: z.array(z.string()),
  options: z.array(z.string()).describe('The other fields that a request for a run may have'),
  mayTrigger: z.boolean().describe('Your roles let you trigger it'),
});
export type CalculationView = z.infer<typeof CalculationView>;

export const ReportQuery = z.strictObject({
  kind: Kind.optional(),
  code: z.string().optional(),
  period: Period.optional(),
  run: SerialId.optional(),
  ...PAGING,
});
export type ReportQuery = z.infer<typeof ReportQuery>;

export const ReportView = z.object({
  id: z.string(),
  code: z.string(),
  name: z.string(),
  recipient: z.string(),
  public: z.boolean(),
  run: z.string(),
  period: Period,
  stage: z.string().nullable(),
  publishedAt: Instant,
  path: z.string().describe('Where to download it'),
});
export type ReportView = z.infer<typeof ReportView>;

export const FigureView = z.object({
  name: z.string(),
  participant: z.string().nullable(),
  value: z.string(),
  unit: z.string(),
});

export const ExplainQuery = z.strictObject({ figure: z.string().describe('Its name') });
export const Explanation = FigureView.extend({ steps: z.array(z.string()) });
export type Explanation = z.infer<typeof Explanation>;

export const CompareQuery = z.strictObject({ with: SerialId.describe('The run to compare it against') });

export const FigureChange = FigureView.omit({ value: true }).extend({
  before: z.string().nullable().describe('Null if that run has no such figure'),
  after: z.string().nullable(),
  change: z.string(),
});
export type FigureChange = z.infer<typeof FigureChange>;
