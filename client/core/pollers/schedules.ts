import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { readStore } from '../../../db/core/store/store.ts';
import { type Engine, ringForRelay } from '../engine.ts';
import { timekeepersOf } from '../processes.ts';

/** Gives a function that makes sure of each timekeeper's Schedule, once for each start of the process. */
export function keepSchedules(engine: Engine): () => Promise<false> {
  const [woken, scheduled] = [new Set<string>(), new Set<string>()];
  return async () => {
    const { id, market } = await readStore(engine.db);
    for (const timekeeper of timekeepersOf(market)) {
      if (!woken.has(timekeeper.kind)) {
        // Whatever fell due while Linepack was down should not wait for the next hour.
        await requestWakeups(engine.db, [timekeeper]);
        ringForRelay(engine);
        woken.add(timekeeper.kind);
      }
      if (!scheduled.has(timekeeper.kind) && (await engine.workflows.reachable())) {
        await engine.workflows.scheduleHourly(id, timekeeper);
        scheduled.add(timekeeper.kind);
      }
    }
    return false;
  };
}
