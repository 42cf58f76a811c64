import type { Subject } from '../cases/standing.ts';

/** Requests that come by file. Each sender is a subject. */
export const NZ_REPORT = 'nz-report';

export const REPORT_TIMETABLE: Subject = { kind: 'nz-report-timetable', subject: 'registry' };

/** The workflow type that carries each of its kinds. */
export const NZ_REPORT_WORKFLOWS: Record<string, string> = {
  [NZ_REPORT]: 'nzReportRequests',
  [REPORT_TIMETABLE.kind]: 'nzReportTimetable',
};
