import { jobsOf } from '../../../db/nz-gas/allocation/jobs.ts';
import { countsAgain } from '../../../rules/nz-gas/allocation/resending.ts';
import { settingOf } from '../../../rules/nz-gas/allocation/setting.ts';
import { acknowledgement } from '../../../rules/nz-gas/allocation/submissions/acknowledgement.ts';
import { actsForAgent, fileReadingOf } from '../../../rules/nz-gas/allocation/submissions/arrival.ts';
import { checkSubmission } from '../../../rules/nz-gas/allocation/submissions/check.ts';
import { ABOUT_TRADING } from '../../../rules/nz-gas/allocation/submissions/decide.ts';
import {
  readDeliveryArchive,
  readSubmissionFile,
} from '../../../rules/nz-gas/allocation/submissions/read.ts';
import { withFormerRoles } from '../../../rules/nz-gas/roles.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import { AGENT_ROLES, NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { TIMETABLE } from '../../../schemas/nz-gas/allocation/job.ts';
import { REGISTERS, REPORTS } from '../../../schemas/nz-gas/allocation/reports.ts';
import type { Submission } from '../../../schemas/nz-gas/allocation/submissions.ts';
import { ROLES } from '../../../schemas/nz-gas/roles.ts';
import type { CheckMessage } from '../../core/check/hooks.ts';
import type { Process } from '../../core/process.ts';

/** Faults about who trades where are left out, since a trading notice may come before the file is sent. */
const checkMessage: CheckMessage = ({ body }, { sender, refData }) => {
  const submission = body as Submission;
  if (!refData) return { faults: submission.faults };
  const tso = actsForAgent(sender) ? null : sender.code;
  const { faults, warnings } = checkSubmission(settingOf(refData, submission.period), submission, tso);
  const certain = ({ code }: Fault): boolean => !ABOUT_TRADING.includes(code);
  return { faults: faults.filter(certain), warnings: warnings.filter(certain) };
};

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
