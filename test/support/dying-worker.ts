import { NativeConnection, Worker } from '@temporalio/worker';
import { createActivities } from '../../activities/core/index.ts';
import { openDatabase } from '../../db/core/connection.ts';
import { WORKER_TUNING } from '../../worker/worker.ts';
import { INSTALLED } from './installed.ts';

// A worker that is killed the moment one activity has committed, before Temporal can hear of it.
const { databaseUrl, address, taskQueue, codePath, fatal } = JSON.parse(process.argv[2]);
const activities = createActivities({
  markets: INSTALLED,
  db: openDatabase(databaseUrl, () => {}).db,
  clock: Date.now,
});

const worker = await Worker.create({
  ...WORKER_TUNING,
  connection: await NativeConnection.connect({ address }),
  taskQueue,
  workflowBundle: { codePath },
  activities: {
    ...activities,
    async [fatal](...args) {
      await activities[fatal](...args);
      process.kill(process.pid, 'SIGKILL');
    },
  },
});
await worker.run();
