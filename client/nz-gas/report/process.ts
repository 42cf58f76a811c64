import { answerMayDiffer } from '../../../rules/core/inbox/resending.ts';
import { NZ_LISTS } from '../../../rules/nz-gas/reference.ts';
import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { type ReportRequest, readRequestFile } from '../../../rules/nz-gas/report/read-file.ts';
import { type Asked, checkRequest } from '../../../rules/nz-gas/report/request.ts';
import { nzTime } from '../../../rules/nz-gas/time.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { storedReferenceData } from '../../../schemas/core/reference.ts';
import type { ReportEntry } from '../../../schemas/core/reports.ts';
import { NZ_REPORT, REPORT_TIMETABLE } from '../../../schemas/nz-gas/report/kind.ts';
import { FORMATS } from '../../../schemas/nz-gas/report/report.ts';
import {
  REGISTRY_REPORTS,
  REPORT_NAMES,
  type ReportName,
  reportPath,
} from '../../../schemas/nz-gas/report/reports.ts';
import type { CheckMessage } from '../../core/check/hooks.ts';
import type { Process } from '../../core/process.ts';

/** The day on which a request will be sent is not known, so it is taken to be one that its dates allow. */
const checkMessage: CheckMessage = ({ body }, { sender: caller, refData, now }) => {
  const { report, criteria } = body as ReportRequest;
  const asked = criteria as Asked;
  const today = asked.from ?? asked.to ?? nzTime(now).date;
  const checked = checkRequest(report, asked, {
    caller,
    refData: refData ?? storedReferenceData(NZ_LISTS),
    now,
    today,
  });
  const faults = checked.ok ? [] : checked.faults;
  return { faults: faults.filter(({ code }) => refData || code !== GENERAL_FAULTS.unknownReference.code) };
};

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
