export { nzReportRequests, nzReportTimetable } from './workflow.ts';
