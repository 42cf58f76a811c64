import { arrayContains, or, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { among } from '../columns.ts';
import { cases } from './tables.ts';

/** A caller that does not see every case. */
export interface Viewer {
  code: string;
  /** The ids of the markets in which it does see every case, and all that is in them. */
  oversees: string[];
}

export function isCaseSeenBy(viewer: Viewer | undefined): SQL | undefined {
  return viewer && or(arrayContains(cases.viewers, [viewer.code]), isOverseenBy(viewer));
}

/** Whether a viewer may learn of a participant's part in a case. One member may not learn of another's. */
export function isPartSeenBy(viewer: Viewer | undefined, participant: SQLWrapper | string): SQL | undefined {
  if (!viewer) return undefined;
  const { code } = viewer;
  const bothMembers = sql`array[${code}, ${participant}] <@ ${cases.members}`;
  return or(sql`${participant}::text = ${code}`, sql`not ${bothMembers}`, isOverseenBy(viewer));
}

function isOverseenBy({ oversees }: Viewer): SQL | undefined {
  return oversees.length > 0 ? among(cases.market, oversees) : undefined;
}
