import { UTCDate } from '@date-fns/utc';
import { format } from 'date-fns/format';
import { scaled, unscaled } from '../../../../schemas/core/decimals.ts';
import type { Incident } from '../../../../schemas/nz-gas/allocation/job.ts';
import { GAR100_MONTHS } from '../../../../schemas/nz-gas/allocation/report-layouts.ts';
import type { ReadingFrequency } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { sortedGroups } from '../../../core/lists.ts';
import { addMonths } from '../../../core/time/months.ts';
import { nzTime } from '../../time.ts';
import { thresholdsIn } from '../setting.ts';
import { industryBody } from './audiences.ts';
import { type Draft, draft, type Occasion } from './draft.ts';

const SPANS = { fourMonth: '4 Month', twelveMonth: '12 Month' } as const;

/** GAR100, from the GAS080 of the 12 months to the occasion's, in order of receipt. */
export function readingFrequencyReport(occasion: Occasion, submitted: ReadingFrequency[]): Draft {
  const months = GAR100_MONTHS.map((back) => ({
    key: `less${back}`,
    month: addMonths(occasion.period, -back),
  }));
  const records = sortedGroups(submitted, ({ retailer }) => [retailer]).flatMap((own) =>
    (['fourMonth', 'twelveMonth'] as const).map((span) => {
      const cells = months.map(({ key, month }) => {
        const given = own.findLast(({ period }) => period === month)?.[`${span}Percent`];
        const threshold = thresholdsIn(occasion.refData, month)[`${span}ReadPercent`];
        const percent = scaled(given ?? '0', 2);
        return [key, `${unscaled(percent, 2)}${given && percent < scaled(threshold, 2) ? '*' : ''}`];
      });
      return { retailer: own[0].retailer, rolling: SPANS[span], ...Object.fromEntries(cells) };
    }),
  );
  const titles = [
    'Record Type',
    'Retailer',
    'Rolling Month',
    ...months.map(({ month }) => format(new UTCDate(`${month}-01`), 'MMMM yyyy')),
  ];
  return draft(
    occasion,
    'GAR100',
    industryBody(occasion),
    () => records,
    (header) => [header, titles],
  );
}

/** GAR120. The specification leaves its form to the agent. */
export function incidentReport(occasion: Occasion, incidents: Incident[]): Draft {
  const records = incidents.map(({ at, ...incident }) => ({
    ...incident,
    ...nzTime(at),
  }));
  return draft(occasion, 'GAR120', industryBody(occasion), () => records);
}
