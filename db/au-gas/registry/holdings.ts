import { and, count, eq, ne, type SQL, sql } from 'drizzle-orm';
import type { Role } from '../../../schemas/core/roles.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { among } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { holdingOn } from './standing.ts';
import { entries, sites } from './tables.ts';

/** The MIRNs that a participant holds in a role in some markets, leaving out those that are deregistered. */
export async function countMirnsHeld(
  db: Db,
  { code, role, markets, today }: { code: string; role: Role; markets: string[]; today: IsoDate },
): Promise<number> {
  const holders: Partial<Record<Role, SQL>> = {
    retailer: eq(entries.retailer, code),
    distributor: eq(entries.network, code),
    meterOwner: sql`${code} in (${sites.details}->>'meteringProvider', ${sites.details}->>'dataProvider')`,
  };
  if (!holders[role]) return 0;
  const [row] = await db
    .select({ count: count() })
    .from(entries)
    .innerJoin(sites, eq(sites.mirn, entries.mirn))
    .where(
      and(
        holders[role],
        among(sites.region, markets),
        ne(entries.status, 'Deregistered'),
        holdingOn(db, today),
      ),
    );
  return row?.count ?? 0;
}
