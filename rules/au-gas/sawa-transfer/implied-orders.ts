import { CORRECTION, MOVE_IN, type Transfer } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { TransferChanged } from '../../../schemas/au-gas/service-request/site-events.ts';
import { standingOn } from '../registry/history.ts';
import type { SiteContext, SiteEffect } from '../registry/step.ts';

/** WA cl 82: what a pending transfer asks of the network operator at a basic meter. */
export function ordersImplied(
  { reason, meterType }: Transfer,
  { site, today }: SiteContext,
): Transfer['implies'] {
  if (reason === CORRECTION || meterType !== 'Basic') return [];
  return [
    ...(standingOn(site, today).status === 'Decommissioned' ? (['serviceOrder'] as const) : []),
    ...(reason === MOVE_IN ? (['specialRead'] as const) : []),
  ];
}

/** Starts each implied order, or has it called off or undone. */
export function notifyOrders(
  type: TransferChanged['type'],
  transfer: Transfer,
  { site, region, at }: SiteContext,
): SiteEffect[] {
  const { caseId, requestId: number, incoming, network, proposedDate: transferDay } = transfer;
  return transfer.implies.map((order) => ({
    siteEvent: { type, order, mirn: site.mirn, region, at, caseId, number, incoming, network, transferDay },
  }));
}
