import { and, gte, isNull, lt, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../core/connection.ts';
import { giepTransfers as transfers } from './tables.ts';

/** A row of PR-230. A rejected file counts only as rejected. */
interface GiepStatistics {
  participant: string;
  filesSent: number;
  bytesSent: number;
  filesReceived: number;
  bytesReceived: number;
  filesRejected: number;
}

/** For the files that arrived from `from` and before `until`, by participant. One with none has no row. */
export function giepStatistics(db: Db, from: Date, until: Date): Promise<GiepStatistics[]> {
  const delivered = isNull(transfers.errorCode);
  const [sent, received] = [sql`side.sent and ${delivered}`, sql`not side.sent`];
  const count = (which: SQL) => sql`count(*) filter (where ${which})`.mapWith(Number);
  const bytes = (which: SQL) =>
    sql`coalesce(sum(${transfers.size}) filter (where ${which}), 0)`.mapWith(Number);
  return db
    .select({
      participant: sql<string>`side.participant`,
      filesSent: count(sent),
      bytesSent: bytes(sent),
      filesReceived: count(received),
      bytesReceived: bytes(received),
      filesRejected: count(sql`not ${delivered}`),
    })
    .from(transfers)
    .innerJoinLateral(
      sql`(values (${transfers.sender}, true), (${transfers.recipient}, false)) as side(participant, sent)`,
      sql`side.sent or ${delivered}`,
    )
    .where(and(gte(transfers.arrivedAt, from), lt(transfers.arrivedAt, until)))
    .groupBy(sql`side.participant`)
    .orderBy(sql`side.participant`);
}
