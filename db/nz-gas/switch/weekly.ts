import { and, eq, gte, or, sql } from 'drizzle-orm';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Db } from '../../core/connection.ts';
import { switches } from './tables.ts';

/** How many switches were requested, or took effect, in each week from a Monday on. */
export async function switchesByWeek(
  db: Db,
  what: 'requested' | 'completed',
  from: IsoDate,
  party: string | undefined,
): Promise<Map<IsoDate, number>> {
  const date = what === 'requested' ? switches.noticeOn : switches.switchDate;
  const rows = await db
    .select({
      week: sql<IsoDate>`date_trunc('week', ${date}::timestamp)::date::text`,
      count: sql<number>`count(*)::int`,
    })
    .from(switches)
    .where(
      and(
        gte(date, from),
        what === 'completed' ? eq(switches.progress, 'completed') : undefined,
        party === undefined
          ? undefined
          : or(eq(switches.oldRetailer, party), eq(switches.newRetailer, party)),
      ),
    )
    .groupBy(sql`1`);
  return new Map(rows.map(({ week, count }) => [week, count]));
}
