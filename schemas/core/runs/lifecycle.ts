import { z } from 'zod';
import { text } from '../layouts/fields.ts';
import { Instant } from '../time.ts';

/** A queued job counts as running. A held one has its results, and publishes them once it is approved. */
export const JOB_STATUSES = ['running', 'held', 'published', 'failed', 'cancelled'] as const;
export type JobStatus = (typeof JOB_STATUSES)[number];

/** What the operator can do to a job, and the statuses in which it can. */
export const JOB_ACTIONS = {
  hold: ['running'],
  approve: ['held'],
  retry: ['failed', 'cancelled'],
  cancel: ['running', 'held', 'failed'],
} as const satisfies Record<string, JobStatus[]>;
export type JobAction = keyof typeof JOB_ACTIONS;

export const allows = (action: JobAction, status: JobStatus): boolean =>
  JOB_ACTIONS[action].some((allowed) => allowed === status);

/** A job that has been queued or under way for longer is reported by `doctor` and the metrics. */
export const LONG_RUNNING_MINUTES = 15;

export const Reason = text('Reason', 200).schema;
export const ActionRequest = z.strictObject({
  reason: Reason.describe('For the timeline and the audit log'),
});
export const RetryRequest = ActionRequest.partial();

/** Who held, approved or cancelled a job, when and why. */
export const Decision = z
  .object({ by: z.string().nullable().describe('Null when Linepack did'), at: Instant, reason: z.string() })
  .meta({ id: 'RunDecision' });
export type Decision = z.infer<typeof Decision>;

/** The jobs of one queue that need the operator, by their ids. */
export interface JobHealth {
  failed: number[];
  held: number[];
  longRunning: number[];
}
