import { z } from 'zod';
import { code, whole } from '../layouts/fields.ts';
import { ParticipantCode } from '../participants.ts';
import { DATED } from '../time.ts';

const hoursError = 'Give 0.25 to 2,000 hours, in quarters of an hour.';

export const Allowance = z.union(
  [
    z.strictObject({
      hours: z.number({ error: hoursError }).min(0.25).max(2000).multipleOf(0.25, { error: hoursError }),
    }),
    z.strictObject({ businessDays: whole('Business Days', 3, 0, 250).schema }),
  ],
  { error: 'Give {"hours": 4} or {"businessDays": 2}. Hours go by quarters, up to 2,000; days up to 250.' },
);
export type Allowance = z.infer<typeof Allowance>;

/** What a provider has agreed to. A key that is left out matches every request. */
export const ServiceLevel = z.strictObject({
  provider: ParticipantCode,
  requester: ParticipantCode.optional(),
  protocol: z.string().optional(),
  jobType: code('Job Type', 30).schema.optional(),
  priority: code('Priority', 3).schema.optional(),
  response: Allowance.optional().describe('To accept or reject a request, or answer its cancellation'),
  completion: Allowance.optional().describe('To close it'),
  ...DATED,
});
export type ServiceLevel = z.infer<typeof ServiceLevel>;

/** A service level that may name only these protocols, if any are given. */
export function serviceLevelFor(protocols: Record<string, string>): typeof ServiceLevel {
  const ids = Object.keys(protocols);
  return ids.length === 0
    ? ServiceLevel
    : (ServiceLevel.extend({ protocol: z.enum(ids).optional() }) as never);
}
