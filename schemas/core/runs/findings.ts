import { z } from 'zod';

/** A result of a run that is past one of the operator's limits. */
export const RunFinding = z
  .object({
    check: z.string().describe('Such as ufg, change, estimated or unused'),
    subject: z.string().nullable().describe('Where it was found, such as a gas gate'),
    participant: z.string().nullable().describe('The one participant that it is about, if there is one'),
    value: z.string().nullable().describe('In the unit of the limit. Null for a percentage of nothing'),
    limit: z.string(),
    message: z.string(),
  })
  .meta({ id: 'RunFinding' });
export type RunFinding = z.infer<typeof RunFinding>;
