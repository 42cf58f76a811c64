import { z } from 'zod';
import { IsoDate } from '../../core/time.ts';

const businessDays = (usual: number, min = 1) => z.int().min(min).max(250).default(usual);

/** PR-040's limits and thresholds in business days, from a date on. A key left out has its 2016 value. */
export const SwitchLimits = z.strictObject({
  from: IsoDate,
  firstResponse: businessDays(2),
  transferAfterAcceptance: businessDays(10),
  withdrawalResponse: businessDays(5),
  renegotiationResponse: businessDays(5),
  expectedSwitchDate: businessDays(10),
  firstResponseThreshold: businessDays(1, 0),
  transferThreshold: businessDays(1, 0),
  backdatingWithinMonthExcepted: z.boolean().default(true),
});
export type SwitchLimits = z.infer<typeof SwitchLimits>;

export const DEFAULT_SWITCH_LIMITS = SwitchLimits.parse({ from: '1901-01-01' });
