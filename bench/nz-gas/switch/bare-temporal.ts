import { fileURLToPath } from 'node:url';
import { WithStartWorkflowOperation } from '@temporalio/client';
import { NativeConnection, Worker } from '@temporalio/worker';
import pino from 'pino';
import type { Running } from '../../../cli/core/data-dir.ts';
import { temporalClient } from '../../../client/core/index.ts';
import { openDatabase } from '../../../db/core/connection.ts';
import { bundleWorkflows } from '../../../worker/bundle.ts';
import { installRuntime } from '../../../worker/logging.ts';
import { WORKER_TUNING } from '../../../worker/worker.ts';
import { submit } from './bare-workflow.ts';

const TASK_QUEUE = 'bare';
const WORKFLOW = new URL('bare-workflow.ts', import.meta.url);
/** The baseline is bundled as the SDK does by default, unless it is to be given Linepack's tuning too. */
const TUNED = Boolean(process.env.BENCH_TUNED_BASELINE);

/** Runs the baseline's worker and client in this process, on Linepack's own servers and settings. */
export async function withBareTemporal<T>(
  { databaseUrl, temporalAddress: address }: Running,
  measure: (send: (key: string, ringAt?: number) => Promise<void>) => Promise<T>,
): Promise<T> {
  installRuntime(pino({ level: 'error' }, process.stderr));
  const { pool, close } = openDatabase(databaseUrl, console.error);
  await pool.query('create table bare (key text primary key)');
  const client = temporalClient({ address, namespace: 'default' });
  const connection = await NativeConnection.connect({ address });
  const worker = await Worker.create({
    ...WORKER_TUNING,
    connection,
    taskQueue: TASK_QUEUE,
    ...(TUNED
      ? { workflowBundle: await bundleWorkflows([WORKFLOW]) }
      : { workflowsPath: fileURLToPath(WORKFLOW) }),
    activities: {
      insert: async (key: string) =>
        void (await pool.query('insert into bare values ($1) on conflict do nothing', [key])),
    },
  });

  const send = async (key: string, ringAt?: number): Promise<void> => {
    const start = {
      workflowId: `bare-${key}`,
      taskQueue: TASK_QUEUE,
      args: ringAt === undefined ? [key] : [key, ringAt],
      workflowIdConflictPolicy: 'USE_EXISTING' as const,
    };
    await client.workflow.executeUpdateWithStart(submit, {
      startWorkflowOperation: new WithStartWorkflowOperation('bare', start),
    });
  };
  try {
    return await worker.runUntil(measure(send));
  } finally {
    await Promise.all([connection.close(), client.connection.close(), close()]);
  }
}
