import type { Succession, Terms } from '../../../schemas/au-gas/rolr/event.ts';
import { CORRECTION } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { laterOf } from '../../core/time/dates.ts';
import { entryOn, timelineOf } from '../registry/history.ts';
import type { SiteContext, SiteEffect } from '../registry/step.ts';
import { successorOf } from './succession.ts';
import { openTransfersAt } from './transfers.ts';

export interface SiteMove {
  mirn: string;
  network: string;
  lastResort: string;
  effects: SiteEffect[];
}

/**
 * Moves one MIRN from the transfer day, or from a later day on which the failed retailer was to get
 * it. The event's files tell the parties, so no standing data notification is sent.
 */
export function moveAt(terms: Terms, succession: Succession, context: SiteContext): SiteMove | null {
  const { failed, transferDay } = terms;
  const { mirn, history } = context.site;
  const later = timelineOf(history).filter(({ effectiveOn }) => effectiveOn > transferDay);
  const held = [entryOn(history, transferDay), ...later].find(
    (entry) => entry?.retailer === failed && entry.status !== 'Deregistered',
  );
  const lastResort = held && successorOf(succession, held);
  if (!held || !lastResort) return null;

  const effectiveOn = laterOf(held.effectiveOn, transferDay);
  const items = { retailer: lastResort, retailerSince: effectiveOn };
  const summary = `The MIRN passed to its retailer of last resort on ${effectiveOn}`;
  // A move-in that runs on now takes the customer from the retailer of last resort.
  const redirected = openTransfersAt(context)
    .filter(({ transfer }) => transfer.current === failed && transfer.reason !== CORRECTION)
    .flatMap(({ passTo }) => passTo(lastResort, { type: 'lastResort', summary }));
  const change = { effectiveOn, reason: 'ROLR', changedBy: OPERATOR, items } as const;
  return { mirn, network: held.network, lastResort, effects: [{ change }, ...redirected] };
}
