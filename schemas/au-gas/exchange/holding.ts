import type { Region } from '../registry/regions.ts';
import type { Entry } from '../registry/site.ts';

/** As much of a registered MIRN as says who may hear of it. */
export interface Holding {
  region: Region;
  /** In the order recorded. */
  history: Entry[];
  /** The incoming retailers of its open transfers. */
  gaining: string[];
}
