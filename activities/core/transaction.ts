import { type Db, withoutParameters } from '../../db/core/connection.ts';
import { type PendingMessage, pendingMessages } from '../../db/core/inbox/undecided.ts';
import { lockSubject, lockSubjects } from '../../db/core/locks.ts';
import { readStore } from '../../db/core/store/store.ts';
import { standingOf } from '../../rules/core/cases/standing.ts';
import type { Case } from '../../schemas/core/cases/case.ts';
import type { Standing } from '../../schemas/core/cases/standing.ts';
import type { Store, WallClock } from '../../schemas/core/store.ts';
import type { ActivityMarket } from './market.ts';
import type { DecideNext } from './types.ts';

export interface Dependencies {
  /** All that are installed. Those that run are the store's. */
  markets: readonly ActivityMarket[];
  db: Db;
  clock: WallClock;
}

export interface Transaction {
  tx: Db;
  store: Store<ActivityMarket>;
  /** In market time. It stamps what is written, and never decides a deadline. */
  now: Date;
}

/** Does an activity's work in one transaction with its subject locked, and reports where its cases stand. */
export function onSubject<Stage extends string>(
  dependencies: Dependencies,
  subject: string,
  work: (transaction: Transaction) => Promise<Case<Stage>[]>,
): Promise<Standing<Stage>> {
  return inLockedTransaction(dependencies, subject, async (transaction) =>
    standingOf(await work(transaction), transaction.store.clockOffsetMs),
  );
}

/** That of one subject, those of several, or one that a function takes. */
export type Lock = string | string[] | ((tx: Db) => Promise<void>);

/** Does work in one transaction, under a lock. */
export async function inLockedTransaction<T>(
  dependencies: Dependencies,
  lock: Lock,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  try {
    return await dependencies.db.transaction(async (tx) => {
      if (typeof lock === 'function') await lock(tx);
      else await (typeof lock === 'string' ? lockSubject(tx, lock) : lockSubjects(tx, lock));
      return work(await withStore(dependencies, tx));
    });
  } catch (error) {
    // Temporal keeps the error in the workflow's history.
    throw withoutParameters(error);
  }
}

/** Reads the store and the market's time, in a transaction or outside one. */
export async function withStore({ db, clock, markets }: Dependencies, tx = db): Promise<Transaction> {
  const store = await readStore(tx, markets);
  return { tx, store, now: new Date((await clock()) + store.clockOffsetMs) };
}

/** The market's time when a timer fired, given in real milliseconds. */
export function inMarketTime({ store }: Transaction, firedAt: number): Date {
  return new Date(firedAt + store.clockOffsetMs);
}

/**
 * Makes an activity that decides a sender's oldest waiting message. It takes one at a time, since each may be
 * large, and meanwhile holds the lock that is named by `lock` and the sender.
 */
export function decideNext(
  dependencies: Dependencies,
  { kind, lock }: { kind: string; lock: string },
  decide: (transaction: Transaction, message: PendingMessage) => Promise<void>,
): DecideNext {
  return (subject, throughId) =>
    inLockedTransaction(dependencies, `${lock} ${subject}`, async (transaction) => {
      const [message] = await pendingMessages(transaction.tx, { kind, subject }, throughId, 1);
      if (message) await decide(transaction, message);
      return message !== undefined && message.id < throughId;
    });
}
