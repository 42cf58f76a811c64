import { subMinutes } from 'date-fns/subMinutes';
import { openCasesAfter, setWorkflowFault } from '../../../db/core/cases/health.ts';
import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import type { Engine } from '../engine.ts';
import { storeAndTime } from '../session.ts';

const CASES_PER_ROUND = 100;
const TIMER_PATIENCE_MINUTES = 5;
const ATTEMPT_PATIENCE = 3;

const FAULTS = {
  missing: 'Its workflow is not running in Temporal, so no timer will fire.',
  cancelled: 'Its workflow was cancelled, and is being started again from the record.',
  failing: 'Its workflow keeps failing; Temporal’s UI and the workers’ logs show why.',
  lagging:
    'Its workflow has not acted on a message or a deadline; check that a worker is running, and its log.',
};

/** Gives a function that checks the next few open cases against Temporal, and marks those that are stuck. */
export function watchWorkflows(engine: Engine): () => Promise<false> {
  let after = 0;
  return async () => {
    // An outage of Temporal is for /readyz to report. It says nothing of any one case.
    if (!(await engine.workflows.reachable())) return false;
    const { store, now } = await storeAndTime(engine);
    const timersBefore = subMinutes(now, TIMER_PATIENCE_MINUTES);
    const watched = await openCasesAfter(engine.db, after, CASES_PER_ROUND, {
      timersBefore,
      attempts: ATTEMPT_PATIENCE,
    });
    after = watched[CASES_PER_ROUND - 1]?.sequence ?? 0;
    for (const each of watched) {
      const health = await engine.workflows.healthOf(store.id, each);
      const found = health !== 'running' ? FAULTS[health] : each.lagging ? FAULTS.lagging : null;
      if (found !== each.workflowFault) await setWorkflowFault(engine.db, each.id, found);
      // Someone may have terminated it on purpose, so that is left to the operator until a deadline passes.
      if (health === 'cancelled' || (health === 'missing' && each.timerOverdue))
        await requestWakeups(engine.db, [each]);
    }
    return false;
  };
}
