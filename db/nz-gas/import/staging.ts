import { sql } from 'drizzle-orm';
import { type EventRow, IMPORT_LIMITS } from '../../../schemas/nz-gas/import/import.ts';
import type { Db } from '../../core/connection.ts';
import { allowLongWork, neverRepeat } from '../../core/session.ts';

// An ICP's rows may lie anywhere in any of the files. PostgreSQL brings them together, on its own disk.

const ICPS_AT_A_TIME = 500;

export interface StagedIcp {
  icp: string;
  /** No more than the limit, however many it has. */
  rows: [EventRow, ...EventRow[]];
  count: number;
}

export async function openStaging(tx: Db): Promise<void> {
  neverRepeat(tx);
  await allowLongWork(tx);
  await tx.execute(sql`
    create temporary table import_rows (position serial, icp text collate "C", row text) on commit drop`);
}

export async function stage(tx: Db, rows: EventRow[], icpOf: (row: EventRow) => string): Promise<void> {
  // JSON has no line feed of its own, so one can part the rows.
  const lines = rows.map((row) => `${icpOf(row)}\t${JSON.stringify(row)}`).join('\n');
  await tx.execute(sql`
    insert into import_rows (icp, row)
    select split_part(line, E'\t', 1), split_part(line, E'\t', 2) from string_to_table(${lines}, E'\n') as line`);
}

export async function* stagedIcps(tx: Db): AsyncGenerator<StagedIcp[]> {
  await tx.execute(sql`
    declare import_icps no scroll cursor for
    select icp, count(*)::int, ('[' || string_agg(row, ',') filter (where nth <= ${IMPORT_LIMITS.rowsForOneIcp}) || ']') as rows
    from (select icp, row, row_number() over (partition by icp order by position) as nth from import_rows) as numbered
    group by icp order by icp`);
  for (;;) {
    const { rows } = await tx.execute<{ icp: string; count: number; rows: string }>(
      sql`fetch ${sql.raw(String(ICPS_AT_A_TIME))} from import_icps`,
    );
    if (rows.length === 0) break;
    yield rows.map((each) => ({ ...each, rows: JSON.parse(each.rows) }));
  }
  await tx.execute(sql`close import_icps`);
}
