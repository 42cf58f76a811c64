import { fileURLToPath } from 'node:url';
import {
  bundleWorkflowCode,
  DefaultLogger,
  type NativeConnection,
  Worker,
  type WorkflowBundle,
} from '@temporalio/worker';
import { createActivities } from '../activities/index.ts';
import type { Dependencies } from '../activities/on-subject.ts';
import { readStore } from '../db/store/store.ts';
import { taskQueueOf } from '../workflows/definitions.ts';

export interface WorkerSettings extends Dependencies {
  connection: NativeConnection;
  namespace: string;
  workflowBundle: WorkflowBundle;
}

export function bundleWorkflows(): Promise<WorkflowBundle> {
  const workflowsPath = fileURLToPath(new URL('../workflows/index.ts', import.meta.url));
  return bundleWorkflowCode({
    workflowsPath,
    logger: new DefaultLogger('ERROR'),
    // The SDK compiles no TypeScript under node_modules, which is where an installed Linepack is.
    webpackConfigHook(config) {
      for (const rule of config.module?.rules ?? []) if (rule && rule !== '...') delete rule.exclude;
      return config;
    },
  });
}

/** Settings that the benchmark's bare baseline shares, so that the two are compared fairly. */
export const WORKER_TUNING = {
  // How long a killed worker's workflows wait before another takes them.
  stickyQueueScheduleToStartTimeout: '2 seconds',
  shutdownGraceTime: '5 seconds',
  maxCachedWorkflows: 2000,
} as const;

export async function createWorker({ db, clock, ...temporal }: WorkerSettings): Promise<Worker> {
  const store = await readStore(db);
  return Worker.create({
    ...temporal,
    ...WORKER_TUNING,
    taskQueue: taskQueueOf(store.id),
    activities: createActivities({ db, clock }),
  });
}
