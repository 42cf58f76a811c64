import { answerMayDiffer } from '../../../rules/core/inbox/resending.ts';
import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { readRequestFile } from '../../../rules/nz-gas/report/read-file.ts';
import type { ReportEntry } from '../../../schemas/core/reports.ts';
import { NZ_REPORT, REPORT_TIMETABLE } from '../../../schemas/nz-gas/report/kind.ts';
import { FORMATS } from '../../../schemas/nz-gas/report/report.ts';
import {
  REGISTRY_REPORTS,
  REPORT_NAMES,
  type ReportName,
  reportPath,
} from '../../../schemas/nz-gas/report/reports.ts';
import type { Process } from '../../core/process.ts';
import { checkMessage } from './check.ts';

export const nzReport: Process = {
  kind: NZ_REPORT,
  right: 'maintenance',
  readFile: (rows, { sender }) => readRequestFile(rows, sender),
  checkMessage,
  isNewInput: answerMayDiffer,
  acknowledge: acknowledgement,
  // With no gas gates there is no register to report on.
  scheduledWorkflows: ({ gasGates }) => (gasGates.length > 0 ? [REPORT_TIMETABLE] : []),
  reports: REPORT_NAMES.flatMap(entryOf),
};

/** A report that cannot be asked for is found in the mailbox. */
function entryOf(name: ReportName): ReportEntry[] {
  const { code, title, fileType, onDemand, schedule, servedElsewhere } = REGISTRY_REPORTS[name];
  if (servedElsewhere) return [];
  if (onDemand) return [{ code, title, path: reportPath(name), formats: [...FORMATS], audience: onDemand }];
  return [
    { code, title, path: `/v1/mailbox?type=${fileType}`, formats: ['csv'], audience: schedule?.to ?? [] },
  ];
}
