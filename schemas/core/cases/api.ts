import { z } from 'zod';
import { code, text } from '../layouts/fields.ts';
import { PAGING, SerialId } from '../paging.ts';
import { ParticipantCode } from '../participants.ts';
import { Instant, IsoDate } from '../time.ts';
import { DeadlineStatus, Term } from './deadline.ts';

export const CASE_VIEWS = ['open', 'dueSoon', 'breached', 'overdue', 'stuck'] as const;
export type CaseViewName = (typeof CASE_VIEWS)[number];

export const CaseFilters = z.strictObject({
  market: z.string().optional().describe('The id of one of the store’s markets'),
  kind: z.string().optional(),
  subject: code('Subject', 40)
    .schema.optional()
    .describe('What the case is about, such as a site or a month'),
  view: z.enum(CASE_VIEWS, { error: `Use one of ${CASE_VIEWS.join(', ')}.` }).optional(),
  party: ParticipantCode.optional(),
  q: text('Search', 100)
    .schema.optional()
    .describe('A case or a subject; in some markets also the start of one, words of an address, or a meter'),
});
export type CaseFilters = z.infer<typeof CaseFilters>;

export const CaseQuery = CaseFilters.extend(PAGING);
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
    dueSoon: z.boolean().describe('It is running, and falls by the end of the next business day'),
    suspended: z.boolean().describe('No breach is raised for now'),
    settledAt: Instant.nullable().describe('When it stopped being owed'),
    term: Term.nullable().describe('How it was counted; null when it was judged on receipt'),
  })
  .meta({ id: 'Deadline' });
export type DeadlineView = z.infer<typeof DeadlineView>;

export const CaseView = z
  .object({
    id: z.string(),
    market: z.string().describe('The id of its market, by whose calendar its dates are given'),
    kind: z.string(),
    subject: z.string(),
    stage: z.string(),
    open: z.boolean(),
    closable: z.boolean().describe('It is open, and of a kind that the operator may close'),
    openedAt: Instant,
    parties: z.record(z.string(), z.string()),
    waitingOn: z.array(z.string()).describe('Who must act next'),
    stuck: z
      .object({
        reason: z.string(),
        mustAct: z.array(z.string()),
        workflow: z.boolean().describe('Its workflow is at fault'),
        departed: z
          .array(z.string())
          .optional()
          .describe('The parties that it needs, whose roles have ended'),
      })
      .nullable(),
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
export const DeliveryParams = CaseParams.extend({ delivery: SerialId });

export const Counting = z.object({
  rule: z.string(),
  days: z.array(
    z.object({
      date: IsoDate,
      number: z.int().nullable().describe('Its place in the count'),
      skipped: z.boolean().describe('It is no business day'),
      note: z.string().nullable(),
    }),
  ),
});
export type Counting = z.infer<typeof Counting>;

export const Delivery = z.object({
  id: z.string(),
  recipient: z.string(),
  type: z.string(),
  name: z.string(),
  sentAt: Instant,
});
export type Delivery = z.infer<typeof Delivery>;

export const ReminderRequest = z.strictObject({
  to: ParticipantCode.optional().describe('Everyone that the case waits on, unless given'),
  note: text('Note', 400).schema.optional(),
});
export type ReminderRequest = z.infer<typeof ReminderRequest>;

const noteError = 'Give 1 to 2,000 characters.';
export const NoteRequest = z.strictObject({
  text: z
    .string({ error: noteError })
    .trim()
    .regex(/^(?:[^\p{Cc}\p{Cs}]|[\t\r\n]){1,2000}$/u, { error: noteError }),
});
