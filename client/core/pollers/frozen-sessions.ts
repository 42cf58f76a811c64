import { databaseOf } from '../../../db/core/connection.ts';
import { REPEATED } from '../../../db/core/session.ts';
import { endSession, type SilentSession, silentSessions } from '../../../db/core/sessions.ts';
import type { Engine } from '../engine.ts';

/** A live process sends several statements in this long. One that was only computing repeats its transaction. */
const BLOCKING_RECEIPT_MS = 1500;

/**
 * Gives a function that ends the sessions of frozen processes. PostgreSQL ends one that is idle in a
 * transaction by itself, but none of its time limits ends one that is half way through a statement's data.
 */
export function watchSessions({ db, logger }: Engine): () => Promise<false> {
  const { pools, limits } = databaseOf(db);
  let firstSeen = new Map<string, number>();
  const keyOf = ({ pid, progress }: SilentSession): string => `${pid} ${progress}`;

  function limitFor({ name, idleMs, holdsLocks, blocksReceipt }: SilentSession): number {
    // A transaction that is being repeated is spared, or two busy servers could keep ending each other's work.
    if (blocksReceipt && !name.endsWith(REPEATED)) return BLOCKING_RECEIPT_MS;
    if (idleMs !== null) return Number.POSITIVE_INFINITY;
    return holdsLocks ? limits.frozenMs : limits.statementMs;
  }

  return async () => {
    const silent = await silentSessions(pools.monitor.db);
    const now = Date.now();
    firstSeen = new Map(silent.map((each) => [keyOf(each), firstSeen.get(keyOf(each)) ?? now]));
    for (const each of silent) {
      const silentMs = each.idleMs ?? now - (firstSeen.get(keyOf(each)) ?? now);
      if (silentMs > limitFor(each) && (await endSession(pools.monitor.db, each)))
        logger.warn({ session: each.name, silentMs }, 'Ended the transaction of a process that seems frozen');
    }
    return false;
  };
}
