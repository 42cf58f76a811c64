import type { Db } from '../../db/connection.ts';
import type { RolrEvent } from '../../schemas/au-rolr/event.ts';
import type { CancelledOrder } from '../../schemas/au-rolr/files.ts';

/** The failed retailer's service orders that T1050 lists. Linepack holds no service orders, so there are none. */
export async function cancelledServiceOrders(_db: Db, _event: RolrEvent): Promise<CancelledOrder[]> {
  return [];
}
