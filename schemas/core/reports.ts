import { z } from 'zod';
import type { Role } from './participants.ts';

export const ReportListing = z.object({
  market: z.string(),
  code: z.string().describe('As in its market’s specification'),
  title: z.string(),
  path: z.string(),
  formats: z.array(z.string()),
});
export type ReportListing = z.infer<typeof ReportListing>;

export interface ReportEntry extends Omit<ReportListing, 'market'> {
  /** For a process that several markets share: the one market that has this report. */
  market?: string;
  audience: readonly Role[];
}
