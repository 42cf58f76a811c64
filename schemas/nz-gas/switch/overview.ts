import { z } from 'zod';
import { IsoDate } from '../../core/time.ts';

/** The overview's `switchesByWeek`: the last twelve weeks, this one last. */
export const SwitchWeeks = z.array(
  z.object({ week: IsoDate.describe('Its Monday'), requested: z.int(), completed: z.int() }),
);
export type SwitchWeeks = z.infer<typeof SwitchWeeks>;
