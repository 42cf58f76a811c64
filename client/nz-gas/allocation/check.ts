import { settingOf } from '../../../rules/nz-gas/allocation/setting.ts';
import { actsForAgent } from '../../../rules/nz-gas/allocation/submissions/arrival.ts';
import { checkSubmission } from '../../../rules/nz-gas/allocation/submissions/check.ts';
import { ABOUT_TRADING } from '../../../rules/nz-gas/allocation/submissions/decide.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Submission } from '../../../schemas/nz-gas/allocation/submissions.ts';
import type { CheckMessage } from '../../core/check/hooks.ts';

/** Faults about who trades where are left out, since a trading notice may come before the file is sent. */
export const checkMessage: CheckMessage = ({ body }, { sender, refData }) => {
  const submission = body as Submission;
  if (!refData) return { faults: submission.faults };
  const tso = actsForAgent(sender) ? null : sender.code;
  const { faults, warnings } = checkSubmission(settingOf(refData, submission.period), submission, tso);
  const certain = ({ code }: Fault): boolean => !ABOUT_TRADING.includes(code);
  return { faults: faults.filter(certain), warnings: warnings.filter(certain) };
};
