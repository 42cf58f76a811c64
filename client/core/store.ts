import { randomBytes } from 'node:crypto';
import { createStore, readStore, updateStore } from '../../db/core/store/store.ts';
import { distinct } from '../../rules/core/lists.ts';
import type { PendingDemo } from '../../schemas/core/store.ts';
import type { Engine } from './engine.ts';
import type { ClientStore } from './market.ts';
import { marketNamed } from './store-markets.ts';

export const newStoreId = (): string => randomBytes(4).toString('hex');

export interface StoreSettings {
  sandbox: boolean;
  /** The ids of the markets to run, if not all. */
  markets?: string[] | undefined;
  /** Where a sandbox's clock starts, if not at real time. */
  clockAt?: Date | undefined;
  pendingDemo?: PendingDemo | undefined;
}

/** Gives the database's store, creating it on first use. The settings apply only then. */
export async function openStore(
  { db, clock, markets: installed }: Engine,
  { sandbox, clockAt, pendingDemo, markets = installed.map(({ id }) => id) }: StoreSettings,
): Promise<ClientStore> {
  if (markets.length === 0) throw new Error('A store runs at least one market.');
  const ids = distinct(markets.map((id) => marketNamed(installed, id, 'markets').id));
  const clockOffsetMs = clockAt ? clockAt.getTime() - (await clock()) : 0;
  await createStore(db, {
    id: newStoreId(),
    sandbox,
    markets: ids,
    clockOffsetMs,
    pendingDemo: pendingDemo ?? null,
  });
  return readStore(db, installed);
}

export async function markDemoLoaded({ db }: Engine): Promise<void> {
  await updateStore(db, { pendingDemo: null });
}
