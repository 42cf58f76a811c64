import type { MarketDefinition } from './market.ts';
import type { ReferenceData } from './reference.ts';

/** The facts about a data store that almost every operation needs. */
export interface Store<Market extends MarketDefinition = MarketDefinition> {
  /** Keeps this store's workflows and task queue apart from any other's on the same Temporal. */
  id: string;
  sandbox: boolean;
  /** Market time less real time. Zero outside a sandbox. */
  clockOffsetMs: number;
  /** The markets that it runs. The others have no routes, pages, timetables, readers or roles here. */
  markets: Market[];
  refData: ReferenceData;
  /** @deprecated The first release’s name for `refData`. */
  market: ReferenceData;
  /** Set from the store's creation until its demo market is whole. */
  pendingDemo: PendingDemo | null;
}

export interface PendingDemo {
  /** The demo's history is dated back from this instant. */
  opensAt: string;
  /** No starting time was asked for, so the clock ends on real time. */
  realTime: boolean;
}

/** Real time in milliseconds. Tests on a time-skipping server supply that server's. */
export type WallClock = () => number | Promise<number>;
