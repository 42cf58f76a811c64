import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../connection.ts';
import { files, messages } from './tables.ts';

/** What an overseer of only some of the store's markets sees. */
export interface Oversight {
  markets: string[];
  /** The processes that no other market has. */
  kinds: string[];
}

/** A message's market is that of its envelope or its case. With neither, it goes by its process. */
function isOverseen({ markets, kinds }: Oversight): SQL {
  const market = sql`coalesce(messages.envelope->>'region', (select market from cases where cases.id = messages.case_id))`;
  return sql`coalesce(${market} = any(${sql.param(markets)}::text[]), messages.kind = any(${sql.param(kinds)}::text[]))`;
}

/** A file is for one market, so its first message decides. */
export function isOverseenFile(oversight: Oversight): SQL {
  return sql`coalesce(
    (select ${isOverseen(oversight)} from messages where messages.file_id = files.id order by messages.id limit 1),
    files.kind = any(${sql.param(oversight.kinds)}::text[]))`;
}

export async function overseesMessage(db: Db, oversight: Oversight, id: number): Promise<boolean> {
  return (await db.$count(messages, and(eq(messages.id, id), isOverseen(oversight)))) > 0;
}

export async function overseesFile(db: Db, oversight: Oversight, id: number): Promise<boolean> {
  return (await db.$count(files, and(eq(files.id, id), isOverseenFile(oversight)))) > 0;
}
