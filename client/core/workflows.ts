import {
  type Client,
  ScheduleAlreadyRunning,
  ScheduleNotFoundError,
  WorkflowNotFoundError,
  type WorkflowOptions,
} from '@temporalio/client';
import type { Subject } from '../../schemas/core/cases/standing.ts';
import {
  handOver,
  subjectOfWorkflow,
  taskQueueOf,
  type WorkflowKinds,
  wake,
  workflowIdOf,
  workflowKindsOf,
} from '../../workflows/core/definitions.ts';
import { withTimeout } from './timeout.ts';
import { updateWithStart } from './update-with-start.ts';
import { UpdateQueue } from './workflow-updates.ts';

/** A workflow task that has been tried this often is failing, not waiting. */
const FAILING_ATTEMPTS = 3;
const PROBE_MS = 2000;
const LISTING_MS = 10_000;

export type WorkflowHealth = 'running' | 'missing' | 'cancelled' | 'failing';

export interface EndedRun extends Subject {
  runId: string;
  terminated: boolean;
  /** For a workflow that has no case, the one that finishes its work. */
  successor: Subject | undefined;
}

type Message = Subject & { id: number; receivedAt: Date };

interface Update {
  name: string;
  args: unknown[];
  updateId: string;
  /** Of the workflow, if this starts it. */
  priority?: WorkflowOptions['priority'];
}

/** Everything the engine asks of Temporal. No call waits for ever, since Temporal or the workers may be away. */
export class Workflows {
  readonly #updates: UpdateQueue;
  readonly #kinds: WorkflowKinds;

  constructor(
    private readonly temporal: Client,
    private readonly waitMs: number,
    private readonly uiUrl: string | undefined,
    markets: readonly { workflowKinds?: WorkflowKinds }[],
  ) {
    this.#kinds = workflowKindsOf(markets);
    this.#updates = new UpdateQueue(waitMs);
  }

  /** For a caller that is waiting: it fails if the verdict is slow, though the hand-over goes on. */
  handOver(storeId: string, message: Message): Promise<void> {
    return withTimeout(this.waitMs, this.relay(storeId, message));
  }

  /** Resolves once the subject's workflow has the message's result, starting the workflow if need be. */
  relay(storeId: string, { id, receivedAt, ...to }: Message): Promise<void> {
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
    const action = {
      type: 'startWorkflow',
      workflowType: this.#typeOf(of),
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
      if (status.name === 'CANCELLED') return 'cancelled';
      if (status.name !== 'RUNNING') return 'missing';
      return (raw.pendingWorkflowTask?.attempt ?? 0) >= FAILING_ATTEMPTS ? 'failing' : 'running';
    } catch (error) {
      if (error instanceof WorkflowNotFoundError) return 'missing';
      throw error;
    }
  }

  /** The runs that were cancelled, were terminated or failed since a time. */
  cutShort(storeId: string, since: Date): Promise<EndedRun[]> {
    const query = `TaskQueue = '${taskQueueOf(storeId)}' and CloseTime > '${since.toISOString()}' and ExecutionStatus in ('Canceled', 'Terminated', 'Failed', 'TimedOut')`;
    return this.#within(LISTING_MS, async () => {
      const ended: EndedRun[] = [];
      for await (const { type, workflowId, runId, status } of this.temporal.workflow.list({ query })) {
        const [kind = type, declared] =
          Object.entries(this.#kinds).find(([, each]) => each.type === type) ?? [];
        const subject = subjectOfWorkflow(storeId, kind, workflowId);
        const successor = declared?.successor === 'itself' ? subject : declared?.successor;
        ended.push({ ...subject, runId, terminated: status.name === 'TERMINATED', successor });
      }
      return ended;
    });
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
    const type = this.#typeOf(to);
    const start = { workflowId, taskQueue: taskQueueOf(storeId), args: [to.subject], priority };
    return this.#updates.send(workflowId, updateId, (id, deadline) =>
      this.temporal.withDeadline(deadline, () =>
        updateWithStart(this.temporal, { type, start }, { name, args, updateId: id }),
      ),
    );
  }

  #typeOf({ kind }: Subject): string {
    return this.#kinds[kind]?.type ?? kind;
  }

  #within<T>(ms: number, call: () => Promise<T>): Promise<T> {
    return this.temporal.withDeadline(Date.now() + ms, call);
  }
}
