import { setTimeout as sleep } from 'node:timers/promises';
import { runningDeadlines, subjectsWithTimers } from '../../../db/core/cases/deadlines.ts';
import type { Db } from '../../../db/core/connection.ts';
import { countWakeups, requestWakeups } from '../../../db/core/inbox/relay.ts';
import { lockMarket } from '../../../db/core/locks.ts';
import { readStore, updateStore } from '../../../db/core/store/store.ts';
import type { Subject } from '../../../schemas/core/cases/standing.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { type Engine, ringForRelay } from '../engine.ts';
import { scheduledWorkflowsOf } from '../market.ts';
import { invalid } from '../refusal.ts';
import type { Session } from '../session.ts';

/** The clock runs on, so a time that was "now" a moment ago is let pass. */
const JUST_NOW_MS = 60_000;
const CATCH_UP_MS = 10_000;

/**
 * Moves a sandbox's clock forward to an instant, or to real time. It does nothing if the clock is past it.
 *
 * In a series of moves, a `passing` one wakes only the cases that have something due. That leaves the
 * others' timers late, so the `last` wakes them all, even if it has no distance to go.
 */
export async function advanceClock(
  engine: Engine,
  to: Date | 'realTime',
  move: 'single' | 'passing' | 'last' = 'single',
): Promise<void> {
  await engine.db.transaction(async (tx) => {
    await lockMarket(tx);
    const clockOffsetMs = to === 'realTime' ? 0 : to.getTime() - (await engine.clock());
    const store = await readStore(tx, engine.markets);
    if (clockOffsetMs > store.clockOffsetMs) await updateStore(tx, { clockOffsetMs });
    else if (move !== 'last') return;
    const cases = move === 'passing' && to !== 'realTime' ? subjectsDueBy(tx, to) : subjectsWithTimers(tx);
    await requestWakeups(tx, [...scheduledWorkflowsOf(store), ...(await cases)]);
  });
  ringForRelay(engine);
}

async function subjectsDueBy(db: Db, instant: Date): Promise<Subject[]> {
  const running = await runningDeadlines(db);
  return running.filter(({ deadline }) => !deadline.suspended && deadline.dueAt <= instant);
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
    throw invalid(GENERAL_FAULTS.clockBackwards, 'now', `it is already ${now.toISOString()}`);
  }
  await advanceClock(engine, to);
  return { now: (to > now ? to : now).toISOString(), timersBehind: await timersCatchUp(engine) };
}
