import { desc, eq, lt, or } from 'drizzle-orm';
import { listsOf, type MarketDefinition } from '../../../schemas/core/market.ts';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import {
  type MarketVersion,
  type ReferenceData,
  type ReferenceLists,
  storedReferenceData,
} from '../../../schemas/core/reference.ts';
import type { Store } from '../../../schemas/core/store.ts';
import { type Db, only } from '../connection.ts';
import { toPage } from '../paging.ts';
import { prepared } from '../prepared.ts';
import { marketVersions, store } from './tables.ts';

export type StoreRow = typeof store.$inferSelect;

/** Creates the store unless there is one already. */
export async function createStore(db: Db, row: typeof store.$inferInsert): Promise<void> {
  await db.insert(store).values(row).onConflictDoNothing();
}

const storeRows = prepared((db) => db.select().from(store));

/** Gives the store with those of the installed markets that it runs. */
export async function readStore<M extends MarketDefinition>(
  db: Db,
  installed: readonly M[],
): Promise<Store<M>> {
  const [row] = await storeRows(db);
  if (!row) throw new Error('The database holds no Linepack store. Run `linepack migrate` first.');
  return storeOf(db, row, installed);
}

export async function updateStore(
  db: Db,
  change: Partial<Pick<StoreRow, 'id' | 'clockOffsetMs' | 'pendingDemo' | 'markets'>>,
): Promise<void> {
  await db.update(store).set(change);
}

/** A version never changes, so each store's latest is read once. */
const latestMarkets = new Map<string, { version: number | null; refData: ReferenceData }>();

export async function storeOf<M extends MarketDefinition>(
  db: Db,
  { id, sandbox, clockOffsetMs, pendingDemo, marketVersion, markets: ids }: StoreRow,
  installed: readonly M[],
): Promise<Store<M>> {
  const unknown = ids.filter((id) => !installed.some((market) => market.id === id));
  if (unknown.length > 0)
    throw new Error(
      `The store runs ${unknown.join(' and ')}, which this Linepack lacks. Use one that has it.`,
    );
  const markets = installed.filter((market) => ids.includes(market.id));
  let latest = latestMarkets.get(id);
  if (latest?.version !== marketVersion) {
    latest = { version: marketVersion, refData: await readMarket(db, marketVersion, listsOf(installed)) };
    latestMarkets.set(id, latest);
  }
  return {
    id,
    sandbox,
    clockOffsetMs,
    pendingDemo,
    markets,
    refData: latest.refData,
    market: latest.refData,
  };
}

export async function currentMarketVersion(db: Db): Promise<number | null> {
  return only(await db.select({ version: store.marketVersion }).from(store)).version;
}

export async function readMarket(
  db: Db,
  version: number | null,
  lists: ReferenceLists,
): Promise<ReferenceData> {
  const [row] =
    version === null ? [] : await db.select().from(marketVersions).where(eq(marketVersions.version, version));
  return storedReferenceData(lists, row?.document);
}

export async function addMarketVersion(tx: Db, row: typeof marketVersions.$inferInsert): Promise<void> {
  const { version } = only(
    await tx.insert(marketVersions).values(row).returning({ version: marketVersions.version }),
  );
  await tx.update(store).set({ marketVersion: version, amendedAt: row.changedAt });
}

/** Notes a change after which a refused file may be accepted. */
export async function noteAmendment(tx: Db, amendedAt: Date): Promise<void> {
  await tx.update(store).set({ amendedAt });
}

export async function lastAmendedAt(db: Db): Promise<Date | null> {
  return only(await db.select({ at: store.amendedAt }).from(store)).at;
}

/** Whether a file has been loaded, and no other has been loaded since with the same note, which names it. */
export async function marketFileStands(db: Db, file: { fileSha256: string; note: string }): Promise<boolean> {
  const { fileSha256, note, version } = marketVersions;
  const [last] = await db
    .select({ fileSha256 })
    .from(marketVersions)
    .where(or(eq(fileSha256, file.fileSha256), eq(note, file.note)))
    .orderBy(desc(version))
    .limit(1);
  return last?.fileSha256 === file.fileSha256;
}

export async function hasVersionNoted(db: Db, note: string): Promise<boolean> {
  return (await db.$count(marketVersions, eq(marketVersions.note, note))) > 0;
}

/** Newest first. */
export async function selectMarketVersions(
  db: Db,
  { limit, after }: Paging,
): Promise<Page<Omit<MarketVersion, 'changedAt'> & { changedAt: Date }>> {
  const { version, changedAt, changedBy, note } = marketVersions;
  const rows = await db
    .select({ version, changedAt, changedBy, note })
    .from(marketVersions)
    .where(after === undefined ? undefined : lt(version, after))
    .orderBy(desc(version))
    .limit(limit + 1);
  return toPage(rows, limit, (row) => row.version);
}
