import {
  type Client,
  ScheduleAlreadyRunning,
  ScheduleNotFoundError,
  WithStartWorkflowOperation,
  WorkflowNotFoundError,
  type WorkflowOptions,
} from '@temporalio/client';
import type { Subject } from '../schemas/cases/standing.ts';
import { handOver, taskQueueOf, WORKFLOW_TYPES, wake, workflowIdOf } from '../workflows/definitions.ts';
import { Turns } from './turns.ts';

/** A workflow task that has been tried this often is failing, not waiting. */
const FAILING_ATTEMPTS = 3;
const PROBE_MS = 2000;

export type WorkflowHealth = 'running' | 'missing' | 'failing';

interface Update {
  name: string;
  args: unknown[];
  updateId: string;
  /** Of the workflow, if this starts it. */
  priority?: WorkflowOptions['priority'];
}

/** Everything the engine asks of Temporal. No call waits for ever, since Temporal or the workers may be away. */
export class Workflows {
  // Temporal limits the updates in flight for one workflow, and makes the rest back off for a second.
  readonly #turns = new Turns();

  constructor(
    private readonly temporal: Client,
    private readonly waitMs: number,
    private readonly uiUrl: string | undefined,
  ) {}

  /** Resolves once the subject's workflow has the message's result, starting the workflow if need be. */
  handOver(
    storeId: string,
    { id, receivedAt, ...to }: Subject & { id: number; receivedAt: Date },
  ): Promise<void> {
    // Cases opened on one day fall due together. Temporal takes each day's in turn, so that a midnight's
    // timers do not hold up new messages.
    const priority = { fairnessKey: receivedAt.toISOString().slice(0, 10) };
    return this.#update(storeId, to, {
      name: handOver.name,
      args: [id],
      updateId: `message-${id}`,
      priority,
    });
  }

  wake(storeId: string, { id, ...to }: Subject & { id: number }): Promise<void> {
    return this.#update(storeId, to, { name: wake.name, args: [], updateId: `wakeup-${id}` });
  }

  /** Has Temporal start a workflow on every hour, unless it does so already. */
  async scheduleHourly(storeId: string, of: Subject): Promise<void> {
    const scheduleId = workflowIdOf(storeId, of);
    const workflowType = WORKFLOW_TYPES[of.kind] ?? of.kind;
    const action = {
      type: 'startWorkflow',
      workflowType,
      workflowId: scheduleId,
      taskQueue: taskQueueOf(storeId),
    } as const;
    // One start makes up for any number missed, so there is no call to replay each.
    const policies = { catchupWindow: '1 hour', overlap: 'SKIP' } as const;
    try {
      await this.#within(this.waitMs, () =>
        this.temporal.schedule.create({
          scheduleId,
          spec: { intervals: [{ every: '1 hour' }] },
          action,
          policies,
        }),
      );
    } catch (error) {
      if (!(error instanceof ScheduleAlreadyRunning)) throw error;
    }
  }

  async isScheduled(storeId: string, of: Subject): Promise<boolean> {
    try {
      await this.#within(this.waitMs, () =>
        this.temporal.schedule.getHandle(workflowIdOf(storeId, of)).describe(),
      );
      return true;
    } catch (error) {
      if (error instanceof ScheduleNotFoundError) return false;
      throw error;
    }
  }

  async terminate(storeId: string, of: Subject): Promise<void> {
    const handle = this.temporal.workflow.getHandle(workflowIdOf(storeId, of));
    await this.#within(this.waitMs, () => handle.terminate('Restarted from the record')).catch((error) => {
      if (!(error instanceof WorkflowNotFoundError)) throw error;
    });
  }

  async healthOf(storeId: string, of: Subject): Promise<WorkflowHealth> {
    try {
      const { status, raw } = await this.#within(PROBE_MS, () =>
        this.temporal.workflow.getHandle(workflowIdOf(storeId, of)).describe(),
      );
      if (status.name !== 'RUNNING') return 'missing';
      return (raw.pendingWorkflowTask?.attempt ?? 0) >= FAILING_ATTEMPTS ? 'failing' : 'running';
    } catch (error) {
      if (error instanceof WorkflowNotFoundError) return 'missing';
      throw error;
    }
  }

  reachable(): Promise<boolean> {
    return this.#within(PROBE_MS, () => this.temporal.workflowService.getSystemInfo({})).then(
      () => true,
      () => false,
    );
  }

  /** Whether a worker has lately asked for this store's work. */
  async polled(storeId: string): Promise<boolean> {
    const request = { namespace: this.temporal.options.namespace, taskQueue: { name: taskQueueOf(storeId) } };
    const { pollers } = await this.#within(PROBE_MS, () =>
      this.temporal.workflowService.describeTaskQueue(request),
    );
    return pollers.length > 0;
  }

  locate(storeId: string, of: Subject): { workflowId: string; workflowUrl: string | null } {
    const workflowId = workflowIdOf(storeId, of);
    const path = `/namespaces/${this.temporal.options.namespace}/workflows/${workflowId}`;
    return { workflowId, workflowUrl: this.uiUrl ? `${this.uiUrl}${path}` : null };
  }

  #update(storeId: string, to: Subject, { name, args, updateId, priority }: Update): Promise<void> {
    const workflowId = workflowIdOf(storeId, to);
    const deadline = Date.now() + this.waitMs;
    return this.#turns.take(workflowId, async () => {
      const startWorkflowOperation = new WithStartWorkflowOperation(WORKFLOW_TYPES[to.kind] ?? to.kind, {
        workflowId,
        taskQueue: taskQueueOf(storeId),
        args: [to.subject],
        workflowIdConflictPolicy: 'USE_EXISTING',
        priority,
      });
      const options = { args: args as [unknown], updateId, startWorkflowOperation };
      await this.temporal.withDeadline(deadline, () =>
        this.temporal.workflow.executeUpdateWithStart(name, options),
      );
    });
  }

  #within<T>(ms: number, call: () => Promise<T>): Promise<T> {
    return this.temporal.withDeadline(Date.now() + ms, call);
  }
}
