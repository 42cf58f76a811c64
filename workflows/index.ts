export { nzAllocation } from './nz-allocation/cycle.ts';
export { nzAllocationQueue } from './nz-allocation/queue.ts';
export { nzAllocationTimetable } from './nz-allocation/timetable.ts';
export { nzSwitch } from './nz-switch/workflow.ts';
