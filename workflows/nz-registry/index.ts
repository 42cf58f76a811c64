export { nzMaintenance, nzMaintenanceFile } from './workflow.ts';
