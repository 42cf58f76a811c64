import { countWaitingMessages } from '../db/inbox/relay.ts';
import { readStore } from '../db/store/store.ts';
import type { Engine } from './engine.ts';

export interface Readiness {
  postgres: boolean;
  temporal: boolean;
  worker: boolean;
  /** False while a new sandbox is still sending its demo messages. */
  loaded: boolean;
}

export async function readiness({ db, workflows }: Engine): Promise<Readiness> {
  const store = await readStore(db).catch(() => null);
  const temporal = await workflows.reachable();
  const worker = temporal && store !== null && (await workflows.polled(store.id).catch(() => false));
  return { postgres: store !== null, temporal, worker, loaded: store?.pendingDemo === null };
}

/** Messages that Temporal has not yet confirmed. */
export function inboxBacklog({ db }: Engine): Promise<number> {
  return countWaitingMessages(db);
}
