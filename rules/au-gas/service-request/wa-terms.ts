import type { Job } from '../../../schemas/au-gas/service-request/jobs.ts';
import type { Term } from '../../../schemas/core/cases/deadline.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Terms } from '../../core/service-request/duties.ts';
import {
  addBusinessDays,
  BUSINESS_HOURS,
  deemedReceipt,
  lastDayWithin,
} from '../../core/time/business-days.ts';
import { laterOf } from '../../core/time/dates.ts';
import { byCloseOfBusiness } from '../registry/deadlines.ts';
import type { RegionContext } from '../registry/step.ts';

// Western Australia's procedures time these requests. South Australia's papers time none.

const ENDS = { calendar: 'wa', time: BUSINESS_HOURS.close } as const;

/** WA cl 107, 117, 119 and 127: a time to do the work, or the day asked for if later, and as long again to report it. */
export function orderTerms(
  { region, today, calendar }: RegionContext,
  { leaves }: Job,
  wantedOn: IsoDate,
): Terms {
  if (region !== 'wa' || !leaves) return {};
  const businessDays = leaves.status === 'Deregistered' ? 5 : 2;
  const lastDay = lastDayWithin(calendar, today, businessDays);
  const work: Term =
    wantedOn > lastDay
      ? { rule: 'daysAfter', ...ENDS, from: deemedReceipt(calendar, wantedOn), days: 0 }
      : { rule: 'withinBusinessDays', ...ENDS, from: today, businessDays };
  const workedBy = laterOf(lastDay, deemedReceipt(calendar, wantedOn));
  return { work, report: byCloseOfBusiness('wa', workedBy, businessDays) };
}

/** WA cl 125(3) */
export function latestRemovalDay({ calendar, today }: RegionContext): IsoDate {
  return addBusinessDays(calendar, today, 20);
}

/** WA cl 147(1): a business day, with two business days of notice. */
export function readDay({ region, calendar, today }: RegionContext, wantedOn: IsoDate): IsoDate {
  return region === 'wa'
    ? laterOf(deemedReceipt(calendar, wantedOn), addBusinessDays(calendar, today, 2))
    : laterOf(wantedOn, today);
}

/** WA cl 158: the data is due on the business day after the read, and may take one more to verify. */
export function readTerms(context: RegionContext, wantedOn: IsoDate): Terms {
  return context.region === 'wa'
    ? { completion: byCloseOfBusiness('wa', readDay(context, wantedOn), 2) }
    : {};
}
