import { z } from 'zod';

/** A market date, `YYYY-MM-DD`. Such strings sort as their dates do. */
export type IsoDate = string;

const withinCalendars = (text: string): boolean => text >= '1901' && text < '2200';

export const IsoDate = z.iso
  .date({ error: 'Give a real date: YYYY-MM-DD in JSON, DD/MM/YYYY in a file.', abort: true })
  .refine(withinCalendars, { error: 'Give a date in the years 1901 to 2199.' });

/** A calendar month, `YYYY-MM`. */
export type Month = string;

const monthError = 'Give a month: YYYY-MM in JSON, MM/YYYY in a file.';

export const Month = z
  .string({ error: monthError })
  .regex(/^\d{4}-(0[1-9]|1[0-2])$/, { error: monthError, abort: true })
  .refine((month) => month >= '1910' && month < '2190', { error: 'Give a month in the years 1910 to 2189.' });

export const Instant = z.iso
  .datetime({
    offset: true,
    error: 'Give a time with its offset, such as 2027-03-01T09:00:00+10:00.',
    abort: true,
  })
  .refine(withinCalendars, { error: 'Give a time in the years 1901 to 2199.' });

export const CalendarId = z.enum(['nz', 'wa', 'sa', 'vic']);
export type CalendarId = z.infer<typeof CalendarId>;

/** The clocks by which each calendar's rules name their times. */
export const TIME_ZONES: Record<CalendarId, string> = {
  nz: 'Pacific/Auckland',
  wa: 'Australia/Perth',
  sa: 'Australia/Adelaide',
  vic: 'Australia/Melbourne',
};

/** The dates between which an entry holds, both included. An end left out is open. */
export interface Period {
  from?: IsoDate | undefined;
  to?: IsoDate | undefined;
}

export const DATED = { from: IsoDate.optional(), to: IsoDate.optional() };
