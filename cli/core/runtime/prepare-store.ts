import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { actAs, advanceClock, loadMarketFile, openStore, type Session } from '../../../client/core/index.ts';
import { migrate } from '../../../db/core/migrate.ts';
import { demoStartsAt, loadDemoReferenceData } from '../../../fixtures/core/demo/index.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { Store } from '../../../schemas/core/store.ts';
import { foundIn } from '../failure.ts';
import type { StoreOptions } from '../options.ts';
import type { Connections } from './connections.ts';

interface MarketFile {
  path: string;
  bytes: Buffer;
}

interface StorePlan extends Omit<StoreOptions, 'market'> {
  market: MarketFile | undefined;
}

/** Finds what is wrong with the options before any server is started. */
export async function planStore({ sandbox, clock, market: path }: StoreOptions): Promise<StorePlan> {
  if (clock && !sandbox)
    throw new Error('Only a sandbox has a clock to set. Add --sandbox, or leave out --clock.');
  if (path === undefined) return { sandbox, clock, market: undefined };
  const bytes = await readFile(path).catch(({ code }) => {
    throw new Error(`Cannot read the market file ${path} (${code}). Check the path given to --market.`);
  });
  return { sandbox, clock, market: { path, bytes } };
}

/** Migrates the database, creates its store if it is new, and loads the reference data. */
export async function prepareStore(
  { database, engine }: Connections,
  { sandbox = false, clock, market }: StorePlan,
): Promise<Store> {
  await migrate(database);
  const opensAt = clock ?? new Date();
  const pendingDemo = sandbox && !market ? { opensAt: opensAt.toISOString(), realTime: !clock } : undefined;
  const store = await openStore(engine, {
    sandbox,
    pendingDemo,
    clockAt: pendingDemo ? demoStartsAt(opensAt) : clock,
  });
  if (sandbox && !store.sandbox)
    throw new Error('This store is live, for good. Leave out --sandbox, or use another store.');

  const operator = await actAs(engine, OPERATOR);
  if (store.pendingDemo) await loadDemoReferenceData(operator, store.pendingDemo);
  else if (clock) await advanceClock(engine, clock);
  if (market) await loadReferenceData(operator, market);
  return store;
}

async function loadReferenceData(operator: Session, { path, bytes }: MarketFile): Promise<void> {
  const { loaded, warnings } = await loadMarketFile(operator, basename(path), bytes).catch(foundIn(path));
  if (!loaded) console.log(`  ${path} has not changed since it was loaded, so it is not loaded again`);
  for (const { message, remedy } of warnings) console.warn(`Warning: ${message} ${remedy}`);
}
