import { defineUpdate } from '@temporalio/workflow';
import type { Subject } from '../schemas/cases/standing.ts';
import { NZ_ALLOCATION } from '../schemas/nz-allocation/codes.ts';
import { QUEUE, TIMETABLE } from '../schemas/nz-allocation/job.ts';
import { NZ_SWITCH } from '../schemas/nz-switch/switch.ts';

/** The workflow type that carries each process. */
export const WORKFLOW_TYPES: Record<string, string> = {
  [NZ_SWITCH]: 'nzSwitch',
  [NZ_ALLOCATION]: 'nzAllocation',
  [TIMETABLE.kind]: 'nzAllocationTimetable',
  [QUEUE.kind]: 'nzAllocationQueue',
};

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
