import type { z } from 'zod';
import { COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { SiteDetails } from '../../../schemas/au-gas/registry/details.ts';
import { REGISTER_EVENTS as EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import type { DataChange, DetailsChange } from '../../../schemas/au-gas/registry/messages.ts';
import { type Fault, refuse, when } from '../../../schemas/core/faults.ts';
import { accept } from '../../core/decision.ts';
import { addBusinessDays } from '../../core/time/business-days.ts';
import { laterOf } from '../../core/time/dates.ts';
import { hasOpenCase } from './checks.ts';
import { given, standingOn } from './history.ts';
import { amend } from './notices.ts';
import { zoneOn } from './participants.ts';
import { holdsRole, type KnownSiteStep, type SiteRuling, type SiteStep } from './step.ts';

/** WA cl 27 to 30 */
export function decideDataChange(step: KnownSiteStep<z.infer<typeof DataChange>>): SiteRuling {
  const { site, sender, calendar, today, timers } = step;
  const { mirn: _mirn, checksum: _checksum, reason: _reason, date, ...changes } = step.body;
  const { network, gasZone, meterType, baseLoad, heatingRate } = changes;
  const items = given(changes);
  const earliest = laterOf(site.commissionedOn, addBusinessDays(calendar, today, -timers.dataChangeDays));
  const latest = addBusinessDays(calendar, today, timers.dataChangeDays);
  const outsideSa = (baseLoad || heatingRate) && step.region !== 'sa';
  const isNoNetwork = network && !holdsRole(step, network, 'distributor', date);
  const faults = [
    ...when(standingOn(site, today).status === 'Deregistered', EVENTS.deregistered, 'mirn'),
    ...when(hasOpenCase(site), EVENTS.conflict, 'mirn'),
    ...when(Object.keys(items).length === 0, EVENTS.fixedItem, null),
    ...when(outsideSa, EVENTS.fixedItem, baseLoad ? 'baseLoad' : 'heatingRate'),
    ...when(gasZone && !zoneOn(step, gasZone, date), EVENTS.unknownZone, 'gasZone', gasZone),
    ...when(isNoNetwork, COMMON_EVENTS.invalid, 'network', `${network} is no network operator`),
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
  const change = { effectiveOn: date, reason: 'DCR004', changedBy: sender } as const;
  return accept(amend(step, { ...change, items: { ...items, ...smallUse } }));
}

/** The address and the meter are the network operator's own record, which it may put right at any time. */
export function decideDetails(step: KnownSiteStep<z.infer<typeof DetailsChange>>): SiteRuling {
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
