import type { z } from 'zod';
import { COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { SiteDetails } from '../../../schemas/au-gas/registry/details.ts';
import { REGISTER_EVENTS as EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import type { DataChange, DetailsChange } from '../../../schemas/au-gas/registry/messages.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import { accept } from '../../core/decision.ts';
import { refuse, when } from '../../core/faults.ts';
import { addBusinessDays } from '../../core/time/business-days.ts';
import { laterOf } from '../../core/time/dates.ts';
import { rolesInRegion } from '../roles.ts';
import { hasOpenCase, ownSite } from './checks.ts';
import { standingOn } from './history.ts';
import { given } from './items.ts';
import { amend } from './notices.ts';
import { zoneOn } from './participants.ts';
import type { SiteRuling, SiteStep } from './step.ts';

/** WA cl 27 to 30 */
export function decideDataChange(step: SiteStep<z.infer<typeof DataChange>>): SiteRuling {
  const own = ownSite(step, EVENTS.changerNotNetwork);
  if (!own.ok) return own;
  const { calendar, today, timers, refData } = step;
  const { mirn: _mirn, checksum: _checksum, reason: _reason, date, ...changes } = step.body;
  const site = own.value;
  const { network, gasZone, meterType, baseLoad, heatingRate } = changes;
  const items = given(changes);
  const earliest = laterOf(site.commissionedOn, addBusinessDays(calendar, today, -timers.dataChangeDays));
  const latest = addBusinessDays(calendar, today, timers.dataChangeDays);
  const faults = [
    ...when(standingOn(site, today).status === 'Deregistered', EVENTS.deregistered, 'mirn'),
    ...when(hasOpenCase(site), EVENTS.conflict, 'mirn'),
    ...when(Object.keys(items).length === 0, EVENTS.fixedItem, null),
    ...when(
      (baseLoad || heatingRate) && step.region !== 'sa',
      EVENTS.fixedItem,
      baseLoad ? 'baseLoad' : 'heatingRate',
    ),
    ...when(gasZone && !zoneOn(step, gasZone, date), EVENTS.unknownZone, 'gasZone', gasZone),
    ...when(
      network && !rolesInRegion(step.region).holdsRole(refData, network, 'distributor', date),
      COMMON_EVENTS.invalid,
      'network',
      `${network} is no network operator`,
    ),
    ...when(
      date < earliest || date > latest,
      EVENTS.changeDate,
      'date',
      `it must be from ${earliest} to ${latest}`,
    ),
  ];
  if (faults.length > 0) return refuse(...faults);
  // WA cl 373: a customer who has had an interval meter is never again a small one.
  const smallUse = meterType === 'Interval' ? { smallUse: false } : {};
  return accept(
    amend(
      { ...step, site },
      { effectiveOn: date, reason: 'DCR004', changedBy: step.sender, items: { ...items, ...smallUse } },
    ),
  );
}

/** The address and the meter are the network operator's own record, which it may put right at any time. */
export function decideDetails(step: SiteStep<z.infer<typeof DetailsChange>>): SiteRuling {
  const own = ownSite(step);
  if (!own.ok) return own;
  const faults = providerFaults(step, step.body.details);
  return faults.length > 0 ? refuse(...faults) : accept([{ details: step.body.details }]);
}

export function providerFaults({ refData }: SiteStep, details: SiteDetails = {}): Fault[] {
  return (['meteringProvider', 'dataProvider'] as const).flatMap((field) => {
    const code = details[field];
    const unknown = code && !refData.participants.some((each) => each.code === code);
    return when(unknown, COMMON_EVENTS.invalid, `details.${field}`, `${code} is no participant`);
  });
}
