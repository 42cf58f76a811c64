import type { Engine } from '../engine.ts';

/**
 * A loop that looks in the database for work. Any number of servers may run it at once. It never answers a
 * message: the relay hands each of those to a workflow.
 */
export interface Poller {
  /** As the log and `doctor` name it: "The sending of e-mail failed". */
  name: string;
  /** Between rounds that find no more to do. */
  pauseMs: number;
  /** An event of the engine's bell that ends the pause early. */
  wakesOn?: string;
  /** One round. Says whether there is more to do at once. */
  poll(engine: Engine): Promise<boolean>;
  /** Waits, on stopping, for any work that outlasts its round. */
  drain?(): Promise<unknown>;
}
