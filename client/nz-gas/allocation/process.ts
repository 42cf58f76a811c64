import { jobsOf } from '../../../db/nz-gas/allocation/jobs.ts';
import { countsAgain } from '../../../rules/nz-gas/allocation/resending.ts';
import { acknowledgement } from '../../../rules/nz-gas/allocation/submissions/acknowledgement.ts';
import { fileReadingOf } from '../../../rules/nz-gas/allocation/submissions/arrival.ts';
import {
  readDeliveryArchive,
  readSubmissionFile,
} from '../../../rules/nz-gas/allocation/submissions/read.ts';
import { withFormerRoles } from '../../../rules/nz-gas/roles.ts';
import { AGENT_ROLES, NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { TIMETABLE } from '../../../schemas/nz-gas/allocation/job.ts';
import { REGISTERS, REPORTS } from '../../../schemas/nz-gas/allocation/reports.ts';
import { ROLES } from '../../../schemas/nz-gas/roles.ts';
import type { Process } from '../../core/process.ts';
import { checkMessage } from './check.ts';

export const nzAllocation: Process = {
  kind: NZ_ALLOCATION,
  right: 'allocation',
  readFile: (rows, { sender, refData }) => {
    const reading = readSubmissionFile(rows);
    // The file itself is kept beside the message, which needs only its first row.
    return reading && fileReadingOf(reading, withFormerRoles(refData, sender), rows[0]?.raw ?? '');
  },
  readArchive: (files, { sender, refData }) =>
    fileReadingOf(
      readDeliveryArchive(files),
      withFormerRoles(refData, sender),
      files.map(({ name }) => name).join('\n'),
    ),
  checkMessage,
  isNewInput: async (resent, db) => countsAgain(resent, await jobsOf(db, resent.message.subject ?? '')),
  acknowledge: acknowledgement,
  reports: REGISTERS.map((code) => ({
    code,
    title: REPORTS[code].title,
    audience: [...AGENT_ROLES, ...ROLES],
    path: `/v1/reports/${code}`,
    formats: ['json', 'csv'],
  })),
  scheduledWorkflows: ({ annualFactors }) => (annualFactors.length > 0 ? [TIMETABLE] : []),
};
