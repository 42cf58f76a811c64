import { differenceInSeconds } from 'date-fns/differenceInSeconds';
import { subMinutes } from 'date-fns/subMinutes';
import { countOverdueTimers, countOwedBreaches, oldestWaitingMessage } from '../db/health.ts';
import { countWaitingMessages } from '../db/inbox/relay.ts';
import { readStore } from '../db/store/store.ts';
import type { Engine } from './engine.ts';
import type { Session } from './session.ts';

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

export interface VitalSigns {
  /** How long the oldest message has waited for Temporal to confirm it. */
  inboxLagSeconds: number;
  /** Deadlines that passed over a minute ago, and have not been acted on. */
  overdueTimers: number;
  owedBreaches: { kind: string; type: string; count: number }[];
}

export async function vitalSigns({ engine: { db }, now }: Session): Promise<VitalSigns> {
  return {
    inboxLagSeconds: Math.max(0, differenceInSeconds(now, (await oldestWaitingMessage(db)) ?? now)),
    overdueTimers: await countOverdueTimers(db, subMinutes(now, 1)),
    owedBreaches: await countOwedBreaches(db),
  };
}
