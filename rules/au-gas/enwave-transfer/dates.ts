import { LARGE_SITE, LIMITS } from '../../../schemas/au-gas/enwave-transfer/codes.ts';
import { ENWAVE_FAULTS as FAULTS } from '../../../schemas/au-gas/enwave-transfer/faults.ts';
import type { TransferNotice } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import { type Fault, when } from '../../../schemas/core/faults.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { addBusinessDays } from '../../core/time/business-days.ts';
import { standingOn } from '../registry/history.ts';
import type { SiteContext } from '../registry/step.ts';

/** Cl 3.3.2(a). It joins its two limits with "or", and both are taken to bind a large site. */
export function prospectiveFaults(
  date: IsoDate,
  field: string,
  lodgedOn: IsoDate,
  { site, calendar }: SiteContext,
): Fault[] {
  const earliest = addBusinessDays(calendar, lodgedOn, isLarge(site, lodgedOn) ? LIMITS.largeSiteLead : 0);
  const latest = addBusinessDays(calendar, lodgedOn, LIMITS.latestDate);
  return [
    ...when(!calendar.isBusinessDay(date), FAULTS.notBusinessDay, field, date),
    ...when(date < earliest, FAULTS.tooEarly, field, `the earliest is ${earliest}`),
    ...when(date > latest, FAULTS.tooLate, field, `the latest is ${latest}`),
  ];
}

function isLarge(site: Site, day: IsoDate): boolean {
  const { annualConsumption, smallUse } = standingOn(site, day);
  return annualConsumption === null ? !smallUse : BigInt(annualConsumption) > LARGE_SITE;
}

/** Cl 3.3.2(b) and 3.3.3 */
export function retrospectiveFaults(
  { proposedDate: date, correctsError }: TransferNotice,
  { site, calendar, today }: SiteContext,
): Fault[] {
  const earliest = addBusinessDays(calendar, today, -LIMITS.earliestDate);
  const wasRead = site.reads.some(({ to, type }) => to === date && type !== 'E');
  return [
    ...when(correctsError !== 'Y', FAULTS.notCorrection, 'proposedDate'),
    ...when(!calendar.isBusinessDay(date), FAULTS.notBusinessDay, 'proposedDate', date),
    ...when(date < earliest, FAULTS.tooOld, 'proposedDate', `the earliest is ${earliest}`),
    ...when(!wasRead, FAULTS.noRead, 'proposedDate', date),
    ...when(date < standingOn(site, today).retailerSince, FAULTS.beforeCurrent, 'proposedDate'),
  ];
}
