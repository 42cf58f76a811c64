import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { readStore } from '../../../db/core/store/store.ts';
import { type Engine, ringForRelay } from '../engine.ts';
import { scheduledWorkflowsOf } from '../market.ts';

/** Gives a function that makes sure of each scheduled workflow's Schedule, once for each start of the process. */
export function keepSchedules(engine: Engine): () => Promise<false> {
  const [woken, scheduled] = [new Set<string>(), new Set<string>()];
  return async () => {
    const store = await readStore(engine.db, engine.markets);
    for (const workflow of scheduledWorkflowsOf(store)) {
      if (!woken.has(workflow.kind)) {
        // Whatever fell due while Linepack was down should not wait for the next hour.
        await requestWakeups(engine.db, [workflow]);
        ringForRelay(engine);
        woken.add(workflow.kind);
      }
      if (!scheduled.has(workflow.kind) && (await engine.workflows.reachable())) {
        await engine.workflows.scheduleHourly(store.id, workflow);
        scheduled.add(workflow.kind);
      }
    }
    return false;
  };
}
