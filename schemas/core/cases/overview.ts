import { z } from 'zod';

/** Each market may add figures of its own. */
export const Overview = z.looseObject({
  counts: z.object({ open: z.int(), overdue: z.int(), dueSoon: z.int(), stuck: z.int() }),
  ageBands: z.array(z.string()).describe('In business days overdue'),
  breaches: z
    .array(z.object({ participant: z.string(), byAge: z.array(z.int()) }))
    .describe('For each age band, the cases in which a participant still owes something overdue'),
});
export type Overview = z.infer<typeof Overview>;
