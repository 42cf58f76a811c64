import { REGISTER_EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import { fault, refuse, when } from '../../../schemas/core/faults.ts';
import { isOwed } from '../../core/cases/deadlines.ts';
import { checksumFaults } from './checksum.ts';
import { standingOn } from './history.ts';
import { type KnownSiteStep, type SiteRuling, type SiteStep, senderFaults } from './step.ts';

/** A rule for a network operator's notice about a site. Nothing more is told of a site that is not its own. */
export function onOwnSite<Body extends { mirn: string; checksum: number }>(
  rule: (step: KnownSiteStep<Body>) => SiteRuling,
  notNetwork = REGISTER_EVENTS.notNetwork,
): (step: SiteStep<Body>) => SiteRuling {
  return (step) => {
    const { site, body, sender, today } = step;
    const faults = [...checksumFaults(body), ...senderFaults(step, 'distributor', notNetwork)];
    if (!site) return refuse(...faults, fault(REGISTER_EVENTS.unknownMirn, 'mirn', body.mirn));
    faults.push(...when(standingOn(site, today).network !== sender, REGISTER_EVENTS.otherNetwork, 'mirn'));
    return faults.length > 0 ? refuse(...faults) : rule({ ...step, site });
  };
}

/** Whether a transfer, a correction or a change of status is under way. Each always waits on a deadline. */
export function hasOpenCase({ cases }: Site): boolean {
  return cases.some(({ deadlines }) => deadlines.some(isOwed));
}
