import { z } from 'zod';

/** A result of a run that is past one of the operator's limits. */
export const RunFinding = z
  .object({
    check: z.string().describe('The name of the check that found it'),
    subject: z.string().nullable().describe('Where it was found'),
    participant: z.string().nullable().describe('The one participant that it is about, if there is one'),
    value: z.string().nullable().describe('In the unit of the limit. Null for a percentage of nothing'),
    limit: z.string(),
    message: z.string(),
  })
  .meta({ id: 'RunFinding' });
export type RunFinding = z.infer<typeof RunFinding>;
