import { z } from 'zod';
import { Fault } from './faults.ts';
import type { CalendarId } from './time.ts';

/** A market that the store runs. */
export const MarketView = z.object({
  id: z.string(),
  name: z.string(),
  calendar: z.string().describe('Its business days are at /v1/calendars/{calendar}') as z.ZodType<CalendarId>,
  timeZone: z.string().describe('Its roles start and end at midnight on this clock'),
});
export type MarketView = z.infer<typeof MarketView>;

export const NewMarket = z.strictObject({
  id: z.string().max(40).describe('An unknown one is answered with the list'),
});

export const AddedMarket = MarketView.extend({
  added: z.boolean().describe('False if the store ran it already'),
  warnings: z.array(Fault).describe('Who has roles in it, and who has none'),
});
export type AddedMarket = z.infer<typeof AddedMarket>;
