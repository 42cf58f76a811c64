import { z } from 'zod';
import type { Role } from './participants.ts';

export const ReportListing = z.object({
  code: z.string().describe('As in its specification, such as PR-040'),
  title: z.string(),
  path: z.string(),
  formats: z.array(z.string()),
});
export type ReportListing = z.infer<typeof ReportListing>;

export interface ReportEntry extends ReportListing {
  audience: readonly Role[];
}
