import { defineUpdate } from '@temporalio/workflow';
import type { Subject } from '../../schemas/core/cases/standing.ts';
import { RUN_QUEUE } from '../../schemas/core/runs/queue.ts';
import { SERVICE_REQUEST } from '../../schemas/core/service-request/request.ts';
import type * as workflows from './index.ts';

/**
 * For each kind of subject, the workflow that takes its messages and wake-ups. Give as `Type` the names
 * that the market's `index.ts` exports, so that any other name does not compile.
 */
export type WorkflowKinds<Type extends string = string> = Record<
  string,
  {
    type: Type;
    /** For a workflow that has no case: the one to wake, to finish its work, if a run of it is cut short. */
    successor?: Subject | 'itself';
  }
>;

/** Every store has these. */
export const CORE_WORKFLOWS: WorkflowKinds<keyof typeof workflows> = {
  [RUN_QUEUE]: { type: 'runQueue', successor: 'itself' },
  [SERVICE_REQUEST]: { type: 'serviceRequest' },
};

/** The core's workflows and the markets'. Two markets may share a kind and its workflow, but not just one of them. */
export function workflowKindsOf(markets: readonly { workflowKinds?: WorkflowKinds }[]): WorkflowKinds {
  const all: WorkflowKinds = { ...CORE_WORKFLOWS };
  for (const [kind, declared] of markets.flatMap(({ workflowKinds = {} }) => Object.entries(workflowKinds))) {
    const clash = Object.entries(all).find(
      ([other, { type }]) => (other === kind) !== (type === declared.type),
    );
    if (clash)
      throw new Error(
        `${kind} is carried by ${declared.type}, and ${clash[0]} by ${clash[1].type}. Give each kind one workflow of its own.`,
      );
    all[kind] = declared;
  }
  return all;
}

/** Has a message in the inbox decided. It completes once the workflow knows the result. */
export const handOver = defineUpdate<void, [messageId: number]>('handOver');

/** Has the workflow read the record again, and set its timers by it. */
export const wake = defineUpdate('wake');

// The store's id keeps two stores apart on one Temporal namespace.

export function taskQueueOf(storeId: string): string {
  return `linepack-${storeId}`;
}

export function workflowIdOf(storeId: string, { kind, subject }: Subject): string {
  return `${kind}-${subject}-${storeId}`;
}

/** The reverse of `workflowIdOf`. A Schedule adds a time to the id, which is left out. */
export function subjectOfWorkflow(storeId: string, kind: string, workflowId: string): Subject {
  return { kind, subject: workflowId.slice(kind.length + 1, workflowId.lastIndexOf(`-${storeId}`)) };
}
