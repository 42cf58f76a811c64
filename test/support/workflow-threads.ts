import { Worker } from '@temporalio/worker';

/**
 * Lets a worker take over the workflow thread of one that has stopped, since starting that thread is half the
 * cost of opening a market. A stopped worker has evicted its workflows, so nothing passes between the two.
 */
export function reuseWorkflowThreads() {
  const create = Worker.createWorkflowCreator.bind(Worker);
  const idle = new Map();
  Worker.createWorkflowCreator = async (bundle, options, logger) => {
    // A thread keeps the time zone that it started in.
    const key = [bundle.filename, bundle.code.length, process.env.TZ, ...options.activities.keys()].join();
    const thread = idle.get(key)?.pop() ?? (await create(bundle, options, logger));
    return {
      createWorkflow: (settings) => thread.createWorkflow(settings),
      destroy: async () => void idle.set(key, [...(idle.get(key) ?? []), thread]),
    };
  };
}
