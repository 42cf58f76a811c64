import type { Subject } from '../../core/cases/standing.ts';

/** Requests that come by file. Each sender is a subject. */
export const NZ_REPORT = 'nz-report';

export const REPORT_TIMETABLE: Subject = { kind: 'nz-report-timetable', subject: 'registry' };
