import { NZ_ALLOCATION } from '../../schemas/nz-gas/allocation/codes.ts';
import { QUEUE, TIMETABLE } from '../../schemas/nz-gas/allocation/job.ts';
import { NZ_EXCHANGE } from '../../schemas/nz-gas/exchange/kind.ts';
import { NZ_NOTIFICATION } from '../../schemas/nz-gas/notification/kind.ts';
import { NZ_REGISTRY, NZ_REGISTRY_FILE } from '../../schemas/nz-gas/registry/kind.ts';
import { NZ_REPORT, REPORT_TIMETABLE } from '../../schemas/nz-gas/report/kind.ts';
import { NZ_STATIC } from '../../schemas/nz-gas/static/kind.ts';
import { NZ_SWITCH } from '../../schemas/nz-gas/switch/switch.ts';
import type { WorkflowKinds } from '../core/definitions.ts';
import type * as workflows from './index.ts';

export const workflowKinds: WorkflowKinds<keyof typeof workflows> = {
  [NZ_SWITCH]: { type: 'nzSwitch' },
  [NZ_ALLOCATION]: { type: 'nzAllocation' },
  [TIMETABLE.kind]: { type: 'nzAllocationTimetable', successor: 'itself' },
  [QUEUE.kind]: { type: 'nzAllocationQueue', successor: 'itself' },
  [NZ_REGISTRY]: { type: 'nzMaintenance' },
  [NZ_REGISTRY_FILE]: { type: 'nzMaintenanceFile' },
  [NZ_REPORT]: { type: 'nzReportRequests', successor: REPORT_TIMETABLE },
  [REPORT_TIMETABLE.kind]: { type: 'nzReportTimetable', successor: 'itself' },
  [NZ_NOTIFICATION]: { type: 'nzResend' },
  [NZ_STATIC]: { type: 'nzStatic' },
  [NZ_EXCHANGE]: { type: 'nzExchange' },
};
