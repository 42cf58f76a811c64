import type { RolrEvent } from '../../../schemas/au-gas/rolr/event.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import { distinct } from '../../core/lists.ts';
import { marketTimestamp, startOfGasDay } from '../../core/time/gas-days.ts';
import { gboIdOf } from '../registry/participants.ts';
import type { RegionContext } from '../registry/step.ts';
import { textMail } from '../registry/text-notices.ts';
import { rolesInRegion } from '../roles.ts';

const NOTICES = {
  'NOT-ROLR': 'The retailer of last resort scheme has been invoked, and the failed retailer is suspended.',
  'NOT-ROLR-TD': 'The customers of the failed retailer have moved to the retailer of last resort.',
};

/** WA cl 104(4)(a) and 104(5)(a): to every retailer and network operator. The ICD gives them no format. */
export function announce(context: RegionContext, event: RolrEvent, flow: keyof typeof NOTICES): Mail[] {
  const { refData, today } = context;
  const { caseId, failed, region, transferDay } = event;
  const lines = {
    Reference: caseId,
    'Failed retailer': gboIdOf(context, failed),
    'RoLR transfer day': transferDay,
    'RoLR transfer time': marketTimestamp(startOfGasDay(region, transferDay)),
    Details: NOTICES[flow],
  };
  const everyone = [
    failed,
    ...rolesInRegion(region).holdersOf(refData, 'retailer', today),
    ...rolesInRegion(region).holdersOf(refData, 'distributor', today),
  ];
  return distinct(everyone).map((to) => ({
    ...textMail(context, { to, flow, caseId }, lines),
    timeNamed: false,
  }));
}
