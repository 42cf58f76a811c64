import { randomUUID } from 'node:crypto';
import { WorkflowNotFoundError, WorkflowUpdateFailedError } from '@temporalio/client';
import { KeyedMutex } from './keyed-mutex.ts';

/** Sends one update under an id, and gives up at a deadline. */
type Send = (updateId: string, deadline: number) => Promise<void>;

/** Sends each workflow its updates one at a time: Temporal limits those in flight, and makes the rest back off. */
export class UpdateQueue {
  readonly #mutex = new KeyedMutex();
  readonly #queued = new Map<string, Promise<void>>();
  /** For each workflow with a queue: its length, and the failure of the last update sent, if it failed. */
  readonly #queues = new Map<string, { length: number; failure?: unknown }>();

  constructor(private readonly waitMs: number) {}

  /** An update has its whole time from the start of its turn. One that is queued already is not queued again. */
  send(workflowId: string, updateId: string, send: Send): Promise<void> {
    const key = `${workflowId} ${updateId}`;
    const sent =
      this.#queued.get(key) ??
      this.#inTurn(workflowId, updateId, send).finally(() => this.#queued.delete(key));
    this.#queued.set(key, sent);
    return sent;
  }

  async #inTurn(workflowId: string, updateId: string, send: Send): Promise<void> {
    const queue = this.#queues.get(workflowId) ?? { length: 0 };
    this.#queues.set(workflowId, queue);
    const staleAt = Date.now() + 2 * this.waitMs;
    queue.length += 1;
    await this.#mutex.take(workflowId, async () => {
      try {
        // The queue of a workflow that does not answer would grow without end. The relay brings these back.
        if (queue.failure && Date.now() > staleAt) throw queue.failure;
        await sendUnderFreshId(updateId, Date.now() + this.waitMs, send);
        queue.failure = undefined;
      } catch (error) {
        queue.failure = error;
        throw error;
      } finally {
        if (--queue.length === 0) this.#queues.delete(workflowId);
      }
    });
  }
}

/**
 * A fixed id lets a repeat join an update that is still in progress. But Temporal answers the id of one that
 * failed, as it does when its workflow is cancelled, with that failure for ever. So the next id is tried.
 */
async function sendUnderFreshId(updateId: string, deadline: number, send: Send): Promise<void> {
  for (const id of [updateId, `${updateId}-again`]) {
    try {
      return await send(id, deadline);
    } catch (error) {
      if (!(error instanceof WorkflowUpdateFailedError || error instanceof WorkflowNotFoundError))
        throw error;
    }
  }
  await send(`${updateId}-${randomUUID()}`, deadline);
}
