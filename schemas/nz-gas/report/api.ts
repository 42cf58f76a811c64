import { z } from 'zod';
import { IsoDate } from '../../core/time.ts';
import { everyLayout, FORMATS, type Format, type Report } from './report.ts';

const format = z
  .enum(FORMATS)
  .optional()
  .describe(
    'csv is the registry’s file, also given for Accept: text/csv; spreadsheet has headings and no formulas',
  );

export function queryOf({ criteria }: Report): z.ZodType<{ format?: Format | undefined }> {
  return (criteria as z.ZodObject).extend({ format });
}

/** A report's JSON form at its fullest, for the API's reference. */
export function answerOf(report: Report): z.ZodType {
  const rows = everyLayout(report.layout({ address: 'Y' }, 'new')).map(({ schema }) => schema);
  return z.object({ code: z.string(), title: z.string(), runOn: IsoDate, items: z.array(z.union(rows)) });
}
