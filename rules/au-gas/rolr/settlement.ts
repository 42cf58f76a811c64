import type { OpenTransfer, Outcome, Settlement, Terms } from '../../../schemas/au-gas/rolr/event.ts';
import { CORRECTION, MOVE_IN } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import { addDays } from '../../core/time/dates.ts';
import type { SiteContext, SiteEffect } from '../registry/step.ts';
import { openTransfersAt } from './transfers.ts';

/** SA cl 7.2.1(c), in calendar days. */
const MOVE_IN_DAYS = 10;

/** WA cl 104(4)(c) and SA cl 7.2.1, which Victoria follows. Null if the failed retailer is no party. */
function outcomeOf({ region, failed, transferDay }: Terms, transfer: OpenTransfer): Outcome | null {
  const { incoming, current, reason, proposedDate } = transfer;
  if (incoming === failed) return 'cancelled';
  if (current !== failed) return null;
  if (region === 'wa') return reason === CORRECTION ? 'continues' : 'cancelled';
  const distant = reason === MOVE_IN && proposedDate > addDays(transferDay, MOVE_IN_DAYS);
  return distant ? 'continues' : 'accelerated';
}

/** What becomes of each of the failed retailer's open transfers at a MIRN. */
export function settleAt(
  terms: Terms,
  context: SiteContext,
): { settlement: Settlement; effects(): SiteEffect[] }[] {
  return openTransfersAt(context).flatMap(({ transfer, cancel, complete }) => {
    const outcome = outcomeOf(terms, transfer);
    if (!outcome) return [];
    // A correction puts right an earlier day, and keeps it.
    const day = transfer.reason === CORRECTION ? transfer.proposedDate : terms.transferDay;
    const effects = { cancelled: cancel, accelerated: () => complete(day), continues: () => [] }[outcome];
    const effectiveOn = outcome === 'accelerated' ? day : null;
    return [{ settlement: { ...transfer, mirn: context.site.mirn, outcome, effectiveOn }, effects }];
  });
}
