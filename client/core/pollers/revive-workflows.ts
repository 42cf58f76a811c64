import { hasOpenCase } from '../../../db/core/cases/health.ts';
import { unansweringWorkflows } from '../../../db/core/health.ts';
import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { readStore } from '../../../db/core/store/store.ts';
import { type Engine, ringForRelay } from '../engine.ts';

/** Temporal lists a run a little after it ends, so each round looks this far back. */
const LOOK_BACK_MS = 10 * 60_000;

/** The relay's tries before a workflow is looked into. It takes about half a minute over them. */
export const UNANSWERED = 4;
const MOST_LOOKED_INTO = 100;

/**
 * Gives a function that starts again, from the record, each workflow that was lately cut short with work to do.
 * Messages need nothing here, since the relay repeats them until they are decided.
 */
export function reviveWorkflows(engine: Engine): () => Promise<false> {
  const { db, workflows } = engine;
  let dealtWith = new Set<string>();
  return async () => {
    if (!(await workflows.reachable())) return false;
    const { id: storeId } = await readStore(db, engine.markets);
    await replaceFailing(engine, storeId);
    const ended = await workflows.cutShort(storeId, new Date(Date.now() - LOOK_BACK_MS));
    for (const run of ended.filter(({ runId }) => !dealtWith.has(runId))) {
      // A case's workflow that was terminated may have been stopped on purpose: see `watchWorkflows`.
      const owed = run.successor ?? (!run.terminated && (await hasOpenCase(db, run)) && run);
      if (!owed) continue;
      await requestWakeups(db, [owed]);
      ringForRelay(engine);
    }
    dealtWith = new Set(ended.map(({ runId }) => runId));
    return false;
  };
}

/** A run whose every task fails can take no message, nor even be cancelled. The relay's next try starts a new one. */
async function replaceFailing({ db, workflows, logger }: Engine, storeId: string): Promise<void> {
  for (const each of (await unansweringWorkflows(db, UNANSWERED)).slice(0, MOST_LOOKED_INTO)) {
    if ((await workflows.healthOf(storeId, each)) !== 'failing') continue;
    logger.error(each, 'A workflow keeps failing while work waits on it; replacing it from the record');
    await workflows.terminate(storeId, each);
  }
}
