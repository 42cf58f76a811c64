import { keepWorkerRunning, type RunningWorker } from '../../../worker/keep-running.ts';
import { installRuntime } from '../../../worker/logging.ts';
import type { Lifetime } from '../lifetime.ts';
import type { Connections } from './connections.ts';
import { workflowBundle } from './workflow-bundle.ts';

export async function work(
  { engine: { db, clock, logger }, temporal, markets }: Connections,
  lifetime: Lifetime,
): Promise<RunningWorker> {
  installRuntime(logger);
  const worker = keepWorkerRunning({
    ...temporal,
    markets,
    db,
    clock,
    logger,
    workflowBundle: await workflowBundle(markets),
  });
  lifetime.defer(worker.stop);
  return worker;
}
