import { and, desc, eq, lt, or, type SQL, sql } from 'drizzle-orm';
import type { Page } from '../../../schemas/core/paging.ts';
import type {
  HeldRowsQuery,
  ReportMonthQuery,
  ReportMonthView,
} from '../../../schemas/nz-gas/exchange/api.ts';
import type { Consumption, Eiep1Header, NormalisedVariant } from '../../../schemas/nz-gas/exchange/eiep1.ts';
import { appending, writer } from '../../core/bulk.ts';
import { among, ifGiven } from '../../core/columns.ts';
import { type Db, only } from '../../core/connection.ts';
import { selectPage, toPage } from '../../core/paging.ts';
import { heldRows, reportMonths as months } from './tables.ts';

const holdRows = writer(appending(heldRows));

const KEY = ['sender', 'recipient', 'month', 'onBehalfOf', 'fileType', 'utility'] as const;
type Key = Record<(typeof KEY)[number], string>;

function keyOf({ sender, recipient, reportMonth: month, onBehalfOf, fileType, utility }: Eiep1Header): Key {
  return { sender, recipient, month, onBehalfOf, fileType, utility };
}

function matching(key: { [K in keyof Key]?: string | undefined }): SQL | undefined {
  return and(...KEY.map((part) => ifGiven(eq, months[part], key[part])));
}

const isParty = (party: string) => or(eq(months.sender, party), eq(months.recipient, party));

export async function isOpened(tx: Db, header: Eiep1Header): Promise<boolean> {
  return (await tx.$count(months, matching(keyOf(header)))) > 0;
}

/** Discards the rows of some ICPs or of all, and adds a file's. */
export async function amendReportMonth(
  tx: Db,
  { header, rows }: Consumption,
  {
    fileId,
    variant,
    discard,
  }: { fileId: number; variant: NormalisedVariant | null; discard: 'all' | string[] },
): Promise<void> {
  const { id } = only(
    await tx
      .insert(months)
      .values({ ...keyOf(header), variant, fileIds: [fileId] })
      .onConflictDoUpdate({
        target: KEY.map((part) => months[part]),
        set: { variant, fileIds: sql`${months.fileIds} || excluded.file_ids` },
      })
      .returning({ id: months.id }),
  );
  const named = discard === 'all' ? undefined : among(heldRows.icp, discard);
  await tx.delete(heldRows).where(and(eq(heldRows.reportMonthId, id), named));
  await holdRows(
    tx,
    rows.map((row) => ({ reportMonthId: id, fileId, icp: row.icp, row })),
  );
}

/** Those that a participant sent or received, the last opened first. */
export async function selectReportMonths(
  db: Db,
  party: string,
  { limit, after, ...filters }: ReportMonthQuery,
): Promise<Page<ReportMonthView>> {
  const totals = db
    .select({
      rows: sql<number>`count(*)::int`.as('row_count'),
      icps: sql<number>`count(distinct ${heldRows.icp})::int`.as('icp_count'),
      networkCharge:
        sql<string>`round(coalesce(sum((${heldRows.row} ->> 'networkCharge')::numeric), 0), 2)`.as('charge'),
    })
    .from(heldRows)
    .where(eq(heldRows.reportMonthId, months.id))
    .as('totals');
  const found = await db
    .select({ month: months, rows: totals.rows, icps: totals.icps, networkCharge: totals.networkCharge })
    .from(months)
    .crossJoinLateral(totals)
    .where(and(isParty(party), matching(filters), ifGiven(lt, months.id, after)))
    .orderBy(desc(months.id))
    .limit(limit + 1);
  const views = found.map(({ month, ...sums }) => ({
    ...month,
    ...sums,
    id: String(month.id),
    fileIds: month.fileIds.map(String),
  }));
  return toPage(views, limit, ({ id }) => Number(id));
}

export async function isPartyTo(db: Db, party: string, id: number): Promise<boolean> {
  return (await db.$count(months, and(eq(months.id, id), isParty(party)))) > 0;
}

/** In the order in which they were sent. */
export function selectHeldRows(
  db: Db,
  reportMonthId: number,
  query: HeldRowsQuery,
): Promise<Page<typeof heldRows.$inferSelect>> {
  const where = and(eq(heldRows.reportMonthId, reportMonthId), ifGiven(eq, heldRows.icp, query.icp));
  return selectPage(db.select().from(heldRows), { by: heldRows.id, first: 'oldest', where }, query);
}
