import { randomBytes } from 'node:crypto';
import { createStore, readStore, updateStore } from '../../db/core/store/store.ts';
import type { PendingDemo } from '../../schemas/core/store.ts';
import type { Engine } from './engine.ts';
import type { ClientStore } from './market.ts';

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
  const clockOffsetMs = clockAt ? clockAt.getTime() - (await clock()) : 0;
  await createStore(db, {
    id: newStoreId(),
    sandbox,
    markets,
    clockOffsetMs,
    pendingDemo: pendingDemo ?? null,
  });
  return readStore(db, installed);
}

export async function markDemoLoaded({ db }: Engine): Promise<void> {
  await updateStore(db, { pendingDemo: null });
}
