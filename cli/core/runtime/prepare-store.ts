import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import {
  actAs,
  addMarket,
  advanceClock,
  type ClientMarket,
  type Engine,
  loadMarketFile,
  openStore,
  type Session,
} from '../../../client/core/index.ts';
import { marketNamed } from '../../../client/core/store-markets.ts';
import { migrate } from '../../../db/core/migrate.ts';
import { demoStartsAt, loadDemoReferenceData } from '../../../fixtures/core/demo/index.ts';
import { distinct } from '../../../rules/core/lists.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { Store } from '../../../schemas/core/store.ts';
import { foundIn } from '../failure.ts';
import type { LoadMarkets } from '../market.ts';
import type { StoreOptions } from '../options.ts';
import type { Connections } from './connections.ts';

interface MarketFile {
  path: string;
  bytes: Buffer;
}

interface StorePlan extends Omit<StoreOptions, 'market' | 'markets'> {
  markets: ClientMarket[] | undefined;
  market: MarketFile | undefined;
}

/** Finds what is wrong with the options before any server is started. */
export async function planStore(loadMarkets: LoadMarkets, options: StoreOptions): Promise<StorePlan> {
  const { sandbox, clock, market: path } = options;
  if (clock && !sandbox)
    throw new Error('Only a sandbox has a clock to set. Add --sandbox, or leave out --clock.');
  const markets =
    options.markets === undefined ? undefined : marketsNamed(await loadMarkets(), options.markets);
  if (path === undefined) return { sandbox, clock, markets, market: undefined };
  const bytes = await readFile(path).catch(({ code }) => {
    throw new Error(`Cannot read the market file ${path} (${code}). Check the path given to --market.`);
  });
  return { sandbox, clock, markets, market: { path, bytes } };
}

function marketsNamed(installed: ClientMarket[], text: string): ClientMarket[] {
  const ids = text.split(/[\s,]+/).filter(Boolean);
  return distinct((ids.length > 0 ? ids : ['']).map((id) => marketNamed(installed, id, '--markets')));
}

/** Migrates the database, creates its store if it is new, and loads the reference data. */
export async function prepareStore(
  { database, engine }: Connections,
  { sandbox = false, clock, markets, market }: StorePlan,
): Promise<Store> {
  await migrate(database);
  const opensAt = clock ?? new Date();
  const pendingDemo = sandbox && !market ? { opensAt: opensAt.toISOString(), realTime: !clock } : undefined;
  const store = await openStore(engine, {
    sandbox,
    markets: markets?.map(({ id }) => id),
    pendingDemo,
    clockAt: pendingDemo ? demoStartsAt(markets ?? engine.markets, opensAt) : clock,
  });
  if (sandbox && !store.sandbox)
    throw new Error('This store is live, for good. Leave out --sandbox, or use another store.');

  // A market is added for good, so a faulty file must stop the command first.
  if (market && markets?.some((each) => !store.markets.includes(each)))
    await loadMarketFile(await actAs(engine, OPERATOR), basename(market.path), market.bytes, {
      dryRun: true,
    }).catch(foundIn(market.path));
  if (markets) await runMarkets(engine, store, markets);

  const operator = await actAs(engine, OPERATOR);
  if (store.pendingDemo) await loadDemoReferenceData(operator, store.pendingDemo);
  else if (clock) await advanceClock(engine, clock);
  if (market) await loadReferenceData(operator, market);
  return operator.store;
}

/** Adds those that the store lacks, and says so if it runs any besides. */
async function runMarkets(engine: Engine, store: Store, wanted: ClientMarket[]): Promise<void> {
  for (const { id } of wanted) {
    const { added, name, warnings } = await addMarket(await actAs(engine, OPERATOR), id);
    if (added) console.log(`  Added the market ${id} (${name})`);
    warn(warnings);
  }
  const others = store.markets.map(({ id }) => id).filter((id) => !wanted.some((market) => market.id === id));
  if (others.length > 0)
    console.warn(
      `Warning: this store also runs ${others.join(', ')}, which --markets leaves out. A store never drops a market, so it goes on running all of them. For fewer markets, use a new store.`,
    );
}

async function loadReferenceData(operator: Session, { path, bytes }: MarketFile): Promise<void> {
  const { loaded, warnings } = await loadMarketFile(operator, basename(path), bytes).catch(foundIn(path));
  if (!loaded) console.log(`  ${path} has not changed since it was loaded, so it is not loaded again`);
  warn(warnings);
}

function warn(warnings: Fault[]): void {
  for (const { message, remedy } of warnings) console.warn(`Warning: ${message} ${remedy}`);
}
