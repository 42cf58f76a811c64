import { type Db, withoutParameters } from '../db/connection.ts';
import { lockSubject } from '../db/locks.ts';
import { readStore } from '../db/store/store.ts';
import { standingOf } from '../rules/cases/standing.ts';
import type { Case } from '../schemas/cases/case.ts';
import type { Standing } from '../schemas/cases/standing.ts';
import type { Store, WallClock } from '../schemas/store.ts';

export interface Dependencies {
  db: Db;
  clock: WallClock;
}

export interface Sitting {
  tx: Db;
  store: Store;
  /** In market time. It stamps what is written, and never decides a deadline. */
  now: Date;
}

/** Does an activity's work in one transaction with its subject locked, and reports where its cases stand. */
export async function onSubject<Stage extends string>(
  { db, clock }: Dependencies,
  subject: string,
  work: (sitting: Sitting) => Promise<Case<Stage>[]>,
): Promise<Standing<Stage>> {
  try {
    return await db.transaction(async (tx) => {
      await lockSubject(tx, subject);
      const store = await readStore(tx);
      const now = new Date((await clock()) + store.clockOffsetMs);
      return standingOf(await work({ tx, store, now }), store.clockOffsetMs);
    });
  } catch (error) {
    // Temporal keeps the error in the workflow's history.
    throw withoutParameters(error);
  }
}
