import { and, between, ilike, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../connection.ts';
import { icpEvents, isSearchable } from './tables.ts';

const literally = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

/** A query for the ICPs that start with some text, or that have had all its words in an address or a meter's identifier. */
export function icpsMatching(text: string): SQL {
  const start = text.toUpperCase().replace('-', '');
  const words = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((word) => ilike(icpEvents.searchText, `%${literally(word)}%`));
  const byNumber = /^\d[\dA-Z]{0,14}$/.test(start)
    ? between(icpEvents.icp, start, start.padEnd(15, 'Z'))
    : sql`false`;
  return sql`select ${icpEvents.icp} from ${icpEvents} where ${byNumber} and ${icpEvents.number} = 1
    union select ${icpEvents.icp} from ${icpEvents} where ${and(isSearchable, ...words)}`;
}

export async function searchIcps(db: Db, text: string, limit: number): Promise<string[]> {
  const { rows } = await db.execute<{ icp: string }>(sql`${icpsMatching(text)} order by 1 limit ${limit}`);
  return rows.map(({ icp }) => icp);
}
