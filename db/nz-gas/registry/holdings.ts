import { sql } from 'drizzle-orm';
import type { Role } from '../../../schemas/core/roles.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Db } from '../../core/connection.ts';
import { valueOn } from '../report/sql.ts';
import { icpEvents } from './tables.ts';

/** The ICPs that a participant holds in a role, leaving out those that are decommissioned. */
export async function countIcpsHeld(db: Db, code: string, role: Role, on: IsoDate): Promise<number> {
  if (role !== 'retailer' && role !== 'distributor' && role !== 'meterOwner') return 0;
  const [icp, date] = [sql`named.icp`, sql`${on}::date`];
  const { rows } = await db.execute<{ count: string }>(sql`
    select count(*) from (
      select distinct icp from ${icpEvents} where state = 'active' and "values"->>${role}::text = ${code}) named
    where ${valueOn(role, icp, date)} = ${code} and ${valueOn('status', icp, date)} is distinct from 'DECR'`);
  return Number(rows[0]?.count);
}
