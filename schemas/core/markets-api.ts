import { z } from 'zod';
import type { CalendarId } from './time.ts';

/** A market that the store runs. */
export const MarketView = z.object({
  id: z.string(),
  name: z.string(),
  calendar: z.string().describe('Its business days are at /v1/calendars/{calendar}') as z.ZodType<CalendarId>,
  timeZone: z.string().describe('Its roles start and end at midnight on this clock'),
});
export type MarketView = z.infer<typeof MarketView>;
