import { type NativeConnection, Worker, type WorkflowBundle } from '@temporalio/worker';
import { createActivities } from '../activities/core/index.ts';
import type { Dependencies } from '../activities/core/transaction.ts';
import { databaseOf } from '../db/core/connection.ts';
import { readStore } from '../db/core/store/store.ts';
import { taskQueueOf } from '../workflows/core/definitions.ts';

export interface WorkerSettings extends Dependencies {
  connection: NativeConnection;
  namespace: string;
  workflowBundle: WorkflowBundle;
}

/** Settings that the benchmark's bare baseline shares, so that the two are compared fairly. */
export const WORKER_TUNING = {
  // How long a killed worker's workflows wait before another takes them.
  stickyQueueScheduleToStartTimeout: '2 seconds',
  shutdownGraceTime: '5 seconds',
  maxCachedWorkflows: 2000,
} as const;

export async function createWorker({ db, clock, markets, ...temporal }: WorkerSettings): Promise<Worker> {
  const store = await readStore(db, markets);
  return Worker.create({
    ...temporal,
    ...WORKER_TUNING,
    taskQueue: taskQueueOf(store.id),
    activities: createActivities({ db: databaseOf(db).pools.activities.db, clock, markets }),
  });
}
