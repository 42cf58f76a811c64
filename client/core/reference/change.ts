import { recordAudit } from '../../../db/core/access/audit.ts';
import type { Db } from '../../../db/core/connection.ts';
import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { lockMarket } from '../../../db/core/locks.ts';
import { addMarketVersion, noteAmendment, readStore } from '../../../db/core/store/store.ts';
import { revise } from '../../../rules/core/reference/revise.ts';
import { listsOf } from '../../../schemas/core/market.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { actorOf } from '../access/audit.ts';
import { ringForRelay } from '../engine.ts';
import { scheduledWorkflowsOf } from '../market.ts';
import { marketTime, type Session } from '../session.ts';
import { recountDeadlines } from './recount.ts';

interface MarketChange {
  /** Says in the audit trail what was done. */
  note: string;
  fileSha256?: string;
  /** Runs with every activity locked out. What it writes to `tx` commits with the change. */
  apply(current: ReferenceData, tx: Db): ReferenceData | Promise<ReferenceData>;
}

/** Stores a new version of the reference data. Running deadlines and their timers follow it. */
export async function changeMarket(
  session: Session,
  { apply, ...audit }: MarketChange,
): Promise<{ refData: ReferenceData; deadlinesMoved: number }> {
  const { engine, caller, now } = session;
  const actor = actorOf(session);
  const changed = await engine.db.transaction(async (tx) => {
    await lockMarket(tx);
    const store = await readStore(tx, engine.markets);
    const before = store.refData;
    const { refData, entries } = revise(listsOf(engine.markets), before, await apply(before, tx), actor);
    await recordAudit(tx, actor, entries);
    await addMarketVersion(tx, { ...audit, document: refData, changedBy: caller.code, changedAt: now });
    // Files may have been refused on the old data while this change waited for its lock.
    await noteAmendment(tx, await marketTime(engine, store));
    await requestWakeups(tx, scheduledWorkflowsOf({ ...store, refData }));
    return { refData, deadlinesMoved: await recountDeadlines(tx, { ...store, refData }, now, before) };
  });
  ringForRelay(engine);
  return changed;
}
