import { and, between, ilike, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../core/connection.ts';
import { IS_METERING, METER } from '../static/search-keys.ts';
import { icpEvents, isSearchable } from './tables.ts';

const literally = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

function startsIcp(text: string): SQL {
  const start = text.toUpperCase().replace('-', '');
  if (!/^\d[\dA-Z]{0,14}$/.test(start)) return sql`false`;
  return between(icpEvents.icp, start, start.padEnd(15, 'Z'));
}

/** A query for the ICPs that start with some text, or that have had all its words in an address or a meter's identifier. */
export function icpsMatching(text: string): SQL {
  const words = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((word) => ilike(icpEvents.searchText, `%${literally(word)}%`));
  return sql`select distinct ${icpEvents.icp} from ${icpEvents} where ${startsIcp(text)}
    union select ${icpEvents.icp} from ${icpEvents} where ${and(isSearchable, ...words)}`;
}

export async function icpsFrom(db: Db, query: SQL): Promise<string[]> {
  return (await db.execute<{ icp: string }>(query)).rows.map(({ icp }) => icp);
}

/** The ICPs whose own identifier, or that of a meter they have had, starts with some text. */
export function icpsByIdentifier(db: Db, text: string, limit: number): Promise<string[]> {
  return icpsFrom(
    db,
    sql`(select distinct icp from ${icpEvents} where ${startsIcp(text)} order by icp limit ${limit})
      union all
      (select distinct on (${METER}, icp) icp from ${icpEvents}
       where ${IS_METERING} and ${METER} ^@ ${text.toUpperCase()} order by ${METER}, icp limit ${limit})`,
  );
}

/** The ICPs that have had exactly this meter. */
export function icpsWithMeter(db: Db, meter: string, limit: number): Promise<string[]> {
  return icpsFrom(
    db,
    sql`select distinct icp from ${icpEvents} where ${IS_METERING} and ${METER} = ${meter} order by icp limit ${limit}`,
  );
}

/** The ICPs that have had some text anywhere in an address or a meter's identifier. */
export function icpsContaining(db: Db, text: string, limit: number): Promise<string[]> {
  const contains = and(isSearchable, ilike(icpEvents.searchText, `%${literally(text)}%`));
  return icpsFrom(
    db,
    sql`with found as materialized (select icp from ${icpEvents} where ${contains})
      select icp from found limit ${limit}`,
  );
}
