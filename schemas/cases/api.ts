import { z } from 'zod';
import { code } from '../layouts/fields.ts';
import { PAGING } from '../paging.ts';
import { Instant, IsoDate } from '../time.ts';
import { DeadlineStatus, Term } from './deadline.ts';

export const CASE_VIEWS = ['open', 'dueSoon', 'breached', 'stuck'] as const;
export type CaseViewName = (typeof CASE_VIEWS)[number];

export const CaseQuery = z.strictObject({
  kind: z
    .string()
    .regex(/^[a-z-]{1,40}$/, { error: 'Give a process name, such as nz-switch.' })
    .optional(),
  subject: code('Subject', 40).schema.optional().describe('The ICP, MIRN or month'),
  view: z.enum(CASE_VIEWS, { error: `Use one of ${CASE_VIEWS.join(', ')}.` }).optional(),
  ...PAGING,
});
export type CaseQuery = z.infer<typeof CaseQuery>;

export const DeadlineView = z
  .object({
    type: z.string(),
    owedBy: z.string(),
    dueDate: IsoDate,
    dueAt: Instant.describe('The first instant that is late'),
    status: DeadlineStatus,
    daysOverdue: z.int().describe('Business days'),
    withinThreshold: z.boolean().describe('The breach is an exception, which need not be alleged'),
    suspended: z.boolean().describe('No breach is raised for now'),
    settledAt: Instant.nullable().describe('When it stopped being owed'),
    term: Term.nullable().describe('How it was counted; null when it was judged on receipt'),
  })
  .meta({ id: 'Deadline' });
export type DeadlineView = z.infer<typeof DeadlineView>;

export const CaseView = z
  .object({
    id: z.string(),
    kind: z.string(),
    subject: z.string(),
    stage: z.string(),
    open: z.boolean(),
    openedAt: Instant,
    parties: z.record(z.string(), z.string()),
    waitingOn: z.array(z.string()).describe('Who must act next'),
    stuck: z.object({ reason: z.string(), mustAct: z.array(z.string()) }).nullable(),
    facts: z.record(z.string(), z.string().nullable()),
    deadlines: z.array(DeadlineView),
    timeline: z.array(
      z.object({
        at: Instant,
        type: z.string(),
        actor: z.string().nullable(),
        summary: z.string(),
        messageId: z.string().nullable(),
      }),
    ),
    workflowId: z.string(),
    workflowUrl: z.string().nullable().describe('The workflow in Temporal’s UI'),
  })
  .meta({ id: 'Case' });
export type CaseView = z.infer<typeof CaseView>;

export const CaseParams = z.object({ id: code('Case', 40).schema });
