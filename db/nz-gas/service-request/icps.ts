import { eq } from 'drizzle-orm';
import type { Db } from '../../core/connection.ts';
import { icpEvents } from '../registry/tables.ts';

export async function isInRegistry(db: Db, icp: string): Promise<boolean> {
  const found = await db
    .select({ icp: icpEvents.icp })
    .from(icpEvents)
    .where(eq(icpEvents.icp, icp))
    .limit(1);
  return found.length > 0;
}
