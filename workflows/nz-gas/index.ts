export { serviceRequest } from '../core/service-request/workflow.ts';
export { nzAllocation } from './allocation/cycle.ts';
export { nzAllocationQueue } from './allocation/queue.ts';
export { nzAllocationTimetable } from './allocation/timetable.ts';
export { nzExchange } from './exchange/workflow.ts';
export { nzMaintenance, nzMaintenanceFile } from './registry/workflow.ts';
export { nzReportRequests, nzReportTimetable } from './report/workflow.ts';
export { nzStatic } from './static/workflow.ts';
export { nzSwitch } from './switch/workflow.ts';
