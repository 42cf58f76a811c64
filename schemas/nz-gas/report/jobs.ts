import { z } from 'zod';
import { Instant } from '../../core/time.ts';

export const REPORT_JOBS_PATH = '/v1/nz/report-jobs';

/** A registry report that has fallen due or been asked for by file, and has not been sent. */
export const ReportJobView = z.object({
  id: z.string(),
  report: z.string(),
  period: z.string().nullable().describe('The timetable’s month or day. Null for a request'),
  requestedBy: z.string().nullable().describe('Null when the timetable asked for it'),
  status: z.enum(['running', 'failed']).describe('One that has failed is tried again each hour'),
  attempts: z.int(),
  startedAt: Instant.nullable().describe('When its last attempt began'),
  cause: z.string().nullable().describe('Why it failed'),
});
export type ReportJobView = z.infer<typeof ReportJobView>;
