import { loadSites } from '../../../db/au-gas/registry/sites.ts';
import { openOrdersOf } from '../../../db/au-gas/service-request/inbox.ts';
import type { Db } from '../../../db/core/connection.ts';
import { standingOn } from '../../../rules/au-gas/registry/history.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import type { RolrEvent } from '../../../schemas/au-gas/rolr/event.ts';
import type { CancelledOrder } from '../../../schemas/au-gas/rolr/files.ts';
import { CALLED_OFF_AT_LAST_RESORT } from '../../../schemas/au-gas/service-request/sa-jobs.ts';
import { cut } from '../../../schemas/core/text.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Transaction } from '../../core/transaction.ts';
import { notifyRequests } from '../service-request/notify.ts';

type Order = CancelledOrder & { caseId: string };

/** The failed retailer's open service orders that T1050 lists. Its others go ahead. */
export async function ordersToCallOff(
  db: Db,
  { region, failed }: RolrEvent,
  today: IsoDate,
): Promise<Order[]> {
  const listed = (await openOrdersOf(db, failed, region)).filter(
    ({ request }) => CALLED_OFF_AT_LAST_RESORT.includes(request.job) && !request.impliedBy,
  );
  const sites = await loadSites(
    db,
    listed.map(({ request }) => request.subject),
  );
  // In WA a large customer stays with the failed retailer, and so do its orders.
  const hasLeft = (site: Site | undefined): boolean =>
    site !== undefined && standingOn(site, today).retailer !== failed;
  return listed
    .filter(({ request }) => hasLeft(sites.get(request.subject)))
    .map(({ request, comments }) => ({
      caseId: request.caseId,
      mirn: request.subject,
      jobCode: request.job,
      instructions: cut((comments ?? []).join(' '), 160),
    }));
}

/** Asks each order's network operator to cancel it. */
export function callOff({ tx, now: at }: Transaction, { region }: RolrEvent, orders: Order[]): Promise<void> {
  return notifyRequests(
    tx,
    orders.map(({ mirn, caseId }) => ({ type: 'RetailerFailed', mirn, region, at, caseId })),
  );
}
