import { eq } from 'drizzle-orm';
import type { Db } from '../connection.ts';
import { marketVersions } from './tables.ts';

/** Whether any version of the reference data has this note. */
export async function hasVersionNoted(db: Db, note: string): Promise<boolean> {
  return (await db.$count(marketVersions, eq(marketVersions.note, note))) > 0;
}
