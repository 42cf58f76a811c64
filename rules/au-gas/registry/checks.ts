import { REGISTER_EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import { type Checked, fault } from '../../../schemas/core/faults.ts';
import { isOwed } from '../../core/cases/deadlines.ts';
import { refuse, when } from '../../core/faults.ts';
import { checksumFaults } from './checksum.ts';
import { standingOn } from './history.ts';
import { type SiteStep, senderFaults } from './step.ts';

/** The site that a network operator's notice is about. Nothing more is told of a site that is not its own. */
export function ownSite(
  step: SiteStep<{ mirn: string; checksum: number }>,
  notNetwork = REGISTER_EVENTS.notNetwork,
): Checked<Site> {
  const { site, body, sender, today } = step;
  const faults = [...checksumFaults(body), ...senderFaults(step, 'distributor', notNetwork)];
  if (!site) return refuse(...faults, fault(REGISTER_EVENTS.unknownMirn, 'mirn', body.mirn));
  faults.push(...when(standingOn(site, today).network !== sender, REGISTER_EVENTS.otherNetwork, 'mirn'));
  return faults.length > 0 ? refuse(...faults) : { ok: true, value: site };
}

/** Whether a transfer, a correction or a change of status is under way. Each always waits on a deadline. */
export function hasOpenCase({ cases }: Site): boolean {
  return cases.some(({ deadlines }) => deadlines.some(isOwed));
}
