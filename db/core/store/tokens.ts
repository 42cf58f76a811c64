import { and, eq, isNull, sql } from 'drizzle-orm';
import type { MarketDefinition } from '../../../schemas/core/market.ts';
import type { Store } from '../../../schemas/core/store.ts';
import { type Db, only } from '../connection.ts';
import { prepared } from '../prepared.ts';
import { storeOf } from './store.ts';
import { store, tokens } from './tables.ts';

export type TokenRow = typeof tokens.$inferSelect;

export async function insertToken(db: Db, row: typeof tokens.$inferInsert): Promise<TokenRow> {
  return only(await db.insert(tokens).values(row).returning());
}

const bearers = prepared((db) =>
  db
    .select({ holder: tokens.holder, store })
    .from(tokens)
    .crossJoin(store)
    .where(and(eq(tokens.sha256, sql.placeholder('sha256')), isNull(tokens.revokedAt))),
);

/** The holder of a current token, together with the store: every request needs both. */
export async function findBearer<M extends MarketDefinition>(
  db: Db,
  sha256: string,
  installed: readonly M[],
): Promise<{ holder: string; store: Store<M> } | null> {
  const [row] = await bearers(db, { sha256 });
  return row ? { holder: row.holder, store: await storeOf(db, row.store, installed) } : null;
}

export function selectTokens(db: Db): Promise<TokenRow[]> {
  return db.select().from(tokens).orderBy(tokens.id);
}

export async function markTokenRevoked(db: Db, id: number, at: Date): Promise<TokenRow | undefined> {
  const revokedAt = sql`coalesce(${tokens.revokedAt}, ${at})`;
  const [row] = await db.update(tokens).set({ revokedAt }).where(eq(tokens.id, id)).returning();
  return row;
}

export async function tokenExists(db: Db, sha256: string): Promise<boolean> {
  return (await db.$count(tokens, eq(tokens.sha256, sha256))) > 0;
}
