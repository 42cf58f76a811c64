import { and, desc, gte, lt, type SQL, sql } from 'drizzle-orm';
import { ifGiven } from '../columns.ts';
import type { Db } from '../connection.ts';
import { cases } from './tables.ts';

type Row = typeof cases.$inferSelect;

/** How many of the newest cases are looked through for each one that is wanted. */
const LOOK_BACK = 200;

export function newestCases(db: Db, where: SQL | undefined, count: number, after?: number): Promise<Row[]> {
  return db
    .select()
    .from(cases)
    .where(and(where, ifGiven(lt, cases.sequence, after)))
    .orderBy(desc(cases.sequence))
    .limit(count);
}

/**
 * Walking back from the newest case soon fills a large participant's page, but reads every case for one
 * that has few or none, and the planner cannot tell the two apart. So the walk is cut short, and
 * anything older is found through the other indexes and sorted.
 */
export async function newestOfUnknownShare(
  db: Db,
  where: SQL | undefined,
  count: number,
  after?: number,
): Promise<Row[]> {
  // Counted, since the sequence has gaps.
  const [last] = await db
    .select({ sequence: cases.sequence })
    .from(cases)
    .where(ifGiven(lt, cases.sequence, after))
    .orderBy(desc(cases.sequence))
    .offset(count * LOOK_BACK)
    .limit(1);
  const edge = last?.sequence ?? 0;
  // Wrapped, the condition is tested on each case in turn: it can lead to no other index and no join.
  const walked = where && sql`(${where}) is true`;
  const recent = await newestCases(db, and(walked, gte(cases.sequence, edge)), count, after);
  if (recent.length === count || !last) return recent;
  const older = await db
    .select()
    .from(cases)
    .where(and(where, ifGiven(lt, cases.sequence, edge)))
    // No index holds this expression, which rules out another walk.
    .orderBy(sql`${cases.sequence} + 0 desc`)
    .limit(count - recent.length);
  return [...recent, ...older];
}
