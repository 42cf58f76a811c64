import { z } from 'zod';
import { IsoDate } from '../time.ts';

export const Overview = z.object({
  counts: z.object({ open: z.int(), overdue: z.int(), dueSoon: z.int(), stuck: z.int() }),
  switchesByWeek: z.array(
    z.object({ week: IsoDate.describe('Its Monday'), requested: z.int(), completed: z.int() }),
  ),
  ageBands: z.array(z.string()).describe('In business days overdue'),
  breaches: z
    .array(z.object({ participant: z.string(), byAge: z.array(z.int()) }))
    .describe('For each age band, the cases in which a participant still owes something overdue'),
});
export type Overview = z.infer<typeof Overview>;
