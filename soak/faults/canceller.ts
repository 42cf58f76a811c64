import { WorkflowNotFoundError } from '@temporalio/client';
import { workflowIdOf } from '../../workflows/core/definitions.ts';
import type { Cluster } from '../cluster.ts';
import type { Chance } from '../model/chance.ts';
import { persist } from '../patience.ts';

/** Of each sort: those with a message under way, and any that are running. */
const AT_ONCE = 5;
const MOST_LISTED = 2000;
const CALL_MS = 10_000;
const UNDER_WAY = `select kind, subject, (select id from store) as store from messages
  where handed_over_at is null and subject is not null and part_of is null order by id limit ${AT_ONCE}`;

/** Cancels workflows as `temporal workflow cancel` does. */
export class Canceller {
  readonly cancellations = { rounds: 0, workflows: 0 };

  constructor(
    private readonly cluster: Cluster,
    private readonly chance: Chance,
    private readonly signal: AbortSignal,
  ) {}

  /** Says how many it cancelled. A round counts only if it found one running. */
  async cancel(): Promise<string> {
    let cancelled = 0;
    await persist('a workflow to cancel', this.signal, () =>
      this.cluster.temporal.withDeadline(Date.now() + CALL_MS, async () => {
        const anyRunning = await this.#anyRunning();
        const { rows } = await this.cluster.pool.query(UNDER_WAY);
        for (const id of new Set([...rows.map((row) => workflowIdOf(row.store, row)), ...anyRunning]))
          if (await this.#cancel(id)) cancelled += 1;
        if (cancelled === 0) throw new Error('none is running');
      }),
    );
    this.cancellations.rounds += 1;
    this.cancellations.workflows += cancelled;
    return `Cancelled ${cancelled} workflows`;
  }

  /** Each type is as likely as any other, so that the few timetables and queues are not lost among the cases. */
  async #anyRunning(): Promise<string[]> {
    const byType = new Map<string, string[]>();
    let listed = 0;
    for await (const run of this.cluster.temporal.workflow.list({ query: `ExecutionStatus = 'Running'` })) {
      byType.set(run.type, [...(byType.get(run.type) ?? []), run.workflowId]);
      if (++listed === MOST_LISTED) break;
    }
    const types = [...byType.values()];
    return Array.from({ length: listed && AT_ONCE }, () => this.chance.pick(this.chance.pick(types)));
  }

  async #cancel(workflowId: string): Promise<boolean> {
    const handle = this.cluster.temporal.workflow.getHandle(workflowId);
    try {
      // Temporal takes a request to cancel a run that has ended, and does nothing.
      if ((await handle.describe()).status.name !== 'RUNNING') return false;
      await handle.cancel();
      return true;
    } catch (error) {
      if (error instanceof WorkflowNotFoundError) return false;
      throw error;
    }
  }
}
