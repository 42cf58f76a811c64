import { jobsOf } from '../../db/nz-allocation/jobs.ts';
import { withFormerRoles } from '../../rules/market/participants.ts';
import { countsAgain } from '../../rules/nz-allocation/resending.ts';
import { acknowledgement } from '../../rules/nz-allocation/submissions/acknowledgement.ts';
import { fileReadingOf } from '../../rules/nz-allocation/submissions/arrival.ts';
import { readDeliveryArchive, readSubmissionFile } from '../../rules/nz-allocation/submissions/read.ts';
import { ALLOCATION_PATH, PUBLIC_REPORTS_PATH } from '../../schemas/nz-allocation/api.ts';
import { AGENT_ROLES, NZ_ALLOCATION } from '../../schemas/nz-allocation/codes.ts';
import { TIMETABLE } from '../../schemas/nz-allocation/job.ts';
import { REGISTERS, REPORT_CODES, REPORTS, type ReportCode } from '../../schemas/nz-allocation/reports.ts';
import { ROLES } from '../../schemas/participants.ts';
import type { ReportEntry } from '../../schemas/reports.ts';
import type { Process } from '../process.ts';

export const nzAllocation: Process = {
  kind: NZ_ALLOCATION,
  right: 'allocation',
  readFile: (rows, { sender, market }) => {
    const reading = readSubmissionFile(rows);
    // The file itself is kept beside the message, which needs only its first row.
    return reading && fileReadingOf(reading, withFormerRoles(market, sender), rows[0]?.raw ?? '');
  },
  readArchive: (files, { sender, market }) =>
    fileReadingOf(
      readDeliveryArchive(files),
      withFormerRoles(market, sender),
      files.map(({ name }) => name).join('\n'),
    ),
  isNewInput: async (resent, db) => countsAgain(resent, await jobsOf(db, resent.message.subject ?? '')),
  acknowledge: (acknowledging) => [acknowledgement(acknowledging)],
  reports: REPORT_CODES.map(entryOf),
  timekeepers: ({ annualFactors }) => (annualFactors.length > 0 ? [TIMETABLE] : []),
};

function entryOf(code: ReportCode): ReportEntry {
  const { title, audience } = REPORTS[code];
  const entry = { code, title, audience: [...AGENT_ROLES, ...(audience === 'public' ? ROLES : audience)] };
  if (REGISTERS.some((register) => register === code))
    return { ...entry, path: `/v1/reports/${code}`, formats: ['json', 'csv'] };
  const path = `${audience === 'public' ? PUBLIC_REPORTS_PATH : `${ALLOCATION_PATH}/reports`}?code=${code}`;
  return { ...entry, path, formats: [code === 'GAR130' ? 'zip' : 'csv'] };
}
