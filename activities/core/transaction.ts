import { type Db, withoutParameters } from '../../db/core/connection.ts';
import { lockSubject } from '../../db/core/locks.ts';
import { readStore } from '../../db/core/store/store.ts';
import { standingOf } from '../../rules/core/cases/standing.ts';
import type { Case } from '../../schemas/core/cases/case.ts';
import type { Standing } from '../../schemas/core/cases/standing.ts';
import type { Store, WallClock } from '../../schemas/core/store.ts';
import type { ActivityMarket } from './market.ts';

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

/** Does work in one transaction, under a lock: that of a named subject, or one that a function takes. */
export async function inLockedTransaction<T>(
  { db, clock, markets }: Dependencies,
  lock: string | ((tx: Db) => Promise<void>),
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  try {
    return await db.transaction(async (tx) => {
      await (typeof lock === 'string' ? lockSubject(tx, lock) : lock(tx));
      const store = await readStore(tx, markets);
      return work({ tx, store, now: new Date((await clock()) + store.clockOffsetMs) });
    });
  } catch (error) {
    // Temporal keeps the error in the workflow's history.
    throw withoutParameters(error);
  }
}
