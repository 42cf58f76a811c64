import { z } from 'zod';
import { text } from './layouts/fields.ts';
import { CalendarId, IsoDate } from './time.ts';

export const DayDeclaration = z.strictObject({
  businessDay: z.boolean({ error: 'Give true or false.' }),
  reason: text('Reason', 100).schema,
});
export type DayDeclaration = z.infer<typeof DayDeclaration>;

/** The operator's ruling that a day is, or is not, a business day. */
export const DeclaredDay = z.strictObject({ calendar: CalendarId, date: IsoDate, ...DayDeclaration.shape });
export type DeclaredDay = z.infer<typeof DeclaredDay>;

export const CalendarYear = z.object({
  calendar: CalendarId,
  timeZone: z.string(),
  year: z.int(),
  days: z
    .array(z.object({ date: IsoDate, businessDay: z.boolean(), reason: z.string(), declared: z.boolean() }))
    .describe('Weekday holidays, and every day the operator has declared'),
});
export type CalendarYear = z.infer<typeof CalendarYear>;
