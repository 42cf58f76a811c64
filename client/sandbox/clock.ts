import { setTimeout as sleep } from 'node:timers/promises';
import { subjectsWithTimers } from '../../db/cases/deadlines.ts';
import { countWakeups, requestWakeups } from '../../db/inbox/relay.ts';
import { lockMarket } from '../../db/locks.ts';
import { readStore, updateStore } from '../../db/store/store.ts';
import { fault } from '../../schemas/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import { type Engine, ringForRelay } from '../engine.ts';
import { timekeepersOf } from '../processes.ts';
import { Refusal } from '../refusal.ts';
import type { Session } from '../session.ts';

/** The clock runs on, so a time that was "now" a moment ago is let pass. */
const JUST_NOW_MS = 60_000;
const CATCH_UP_MS = 10_000;

/** Moves a sandbox's clock forward to an instant, or to real time. It does nothing if the clock is past it. */
export async function advanceClock(engine: Engine, to: Date | 'realTime'): Promise<void> {
  await engine.db.transaction(async (tx) => {
    await lockMarket(tx);
    const clockOffsetMs = to === 'realTime' ? 0 : to.getTime() - (await engine.clock());
    const store = await readStore(tx);
    if (clockOffsetMs <= store.clockOffsetMs) return;
    await updateStore(tx, { clockOffsetMs });
    await requestWakeups(tx, [...timekeepersOf(store.market), ...(await subjectsWithTimers(tx))]);
  });
  ringForRelay(engine);
}

/** Waits a while for the workflows to hear of a change. Gives the number that have not yet. */
export async function timersCatchUp(engine: Engine, waitMs = CATCH_UP_MS): Promise<number> {
  const giveUpAt = Date.now() + waitMs;
  for (;;) {
    const behind = await countWakeups(engine.db);
    if (behind === 0 || Date.now() > giveUpAt || !(await engine.workflows.reachable())) return behind;
    await sleep(50);
  }
}

export async function moveClock(
  { engine, now }: Session,
  to: Date,
): Promise<{ now: string; timersBehind: number }> {
  if (to.getTime() < now.getTime() - JUST_NOW_MS) {
    throw new Refusal('invalid', [
      fault(GENERAL_FAULTS.clockBackwards, 'now', `it is already ${now.toISOString()}`),
    ]);
  }
  await advanceClock(engine, to);
  return { now: (to > now ? to : now).toISOString(), timersBehind: await timersCatchUp(engine) };
}
