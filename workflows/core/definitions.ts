import { defineUpdate } from '@temporalio/workflow';
import { AU_DISCOVERY } from '../../schemas/au-gas/discovery/kind.ts';
import { ENWAVE_TRANSFER } from '../../schemas/au-gas/enwave-transfer/transfer.ts';
import { AU_EXCHANGE } from '../../schemas/au-gas/exchange/kind.ts';
import { AU_METER_DATA, AU_REGISTRY } from '../../schemas/au-gas/registry/site.ts';
import { AU_ROLR } from '../../schemas/au-gas/rolr/event.ts';
import { SAWA_TRANSFER } from '../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { Subject } from '../../schemas/core/cases/standing.ts';
import { SERVICE_REQUEST } from '../../schemas/core/service-request/request.ts';
import { NZ_ALLOCATION } from '../../schemas/nz-gas/allocation/codes.ts';
import { QUEUE, TIMETABLE } from '../../schemas/nz-gas/allocation/job.ts';
import { NZ_EXCHANGE } from '../../schemas/nz-gas/exchange/kind.ts';
import { NZ_REGISTRY, NZ_REGISTRY_FILE } from '../../schemas/nz-gas/registry/kind.ts';
import { NZ_REPORT, REPORT_TIMETABLE } from '../../schemas/nz-gas/report/kind.ts';
import { NZ_STATIC } from '../../schemas/nz-gas/static/kind.ts';
import { NZ_SWITCH } from '../../schemas/nz-gas/switch/switch.ts';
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
  [SERVICE_REQUEST]: { type: 'serviceRequest' },
};

/** The workflow type that carries each process. */
export const WORKFLOW_TYPES: Record<string, string> = {
  [NZ_SWITCH]: 'nzSwitch',
  [NZ_ALLOCATION]: 'nzAllocation',
  [TIMETABLE.kind]: 'nzAllocationTimetable',
  [QUEUE.kind]: 'nzAllocationQueue',
  [NZ_REGISTRY]: 'nzMaintenance',
  [NZ_REGISTRY_FILE]: 'nzMaintenanceFile',
  [NZ_REPORT]: 'nzReportRequests',
  [REPORT_TIMETABLE.kind]: 'nzReportTimetable',
  [NZ_STATIC]: 'nzStatic',
  [NZ_EXCHANGE]: 'nzExchange',
  [AU_REGISTRY]: 'auRegistry',
  [AU_METER_DATA]: 'auMeterData',
  [SAWA_TRANSFER]: 'sawaTransfer',
  [ENWAVE_TRANSFER]: 'enwaveTransfer',
  [AU_ROLR]: 'auRolr',
  [SERVICE_REQUEST]: 'serviceRequest',
  [AU_DISCOVERY]: 'auDiscovery',
  [AU_EXCHANGE]: 'auExchange',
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

/** The reverse of `workflowIdOf`. A Schedule adds a time to the id, which is left out. */
export function subjectOfWorkflow(storeId: string, type: string, workflowId: string): Subject {
  const kind = Object.keys(WORKFLOW_TYPES).find((each) => WORKFLOW_TYPES[each] === type) ?? type;
  return { kind, subject: workflowId.slice(kind.length + 1, workflowId.lastIndexOf(`-${storeId}`)) };
}
