import type { Command } from 'commander';
import type { ActivityPart } from '../../activities/core/market.ts';
import type { ClientMarket } from '../../client/core/market.ts';
import type { ServerPart } from '../../server/core/market.ts';
import type { ConsoleModule } from './runtime/console.ts';

/** A market with its parts from every layer. */
export interface InstalledMarket extends ClientMarket, ActivityPart, ServerPart, ConsoleModule {
  /** The module that exports its workflows. */
  workflows: URL;
}

/** Loading the markets takes time, so only a command that needs them does it. */
export type LoadMarkets = () => Promise<InstalledMarket[]>;

/** What a market's folder adds to the `linepack` command. */
export interface MarketPackage {
  load: LoadMarkets;
  commands?: ((loadMarkets: LoadMarkets) => Command)[];
}
