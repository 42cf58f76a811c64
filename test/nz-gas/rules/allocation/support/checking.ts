import { settingOf } from '../../../../../rules/nz-gas/allocation/setting.ts';
import { decideSubmission } from '../../../../../rules/nz-gas/allocation/submissions/decide.ts';
import { nz } from '../../../../support/rules/clock.ts';
import { faultsIn } from '../../../../support/rules/faults.ts';
import { readFile } from './files.ts';
import { aMarket } from './market.ts';

/** The verdict on what has been read, sent by its own retailer or by TSOA unless `by` says otherwise. */
export function verdictOn({ submission, faults }, { by, at = '2025-08-04', file = {}, ...lists } = {}) {
  if (!submission) return { faults, warnings: [] };
  const sender = by ?? submission.retailer ?? 'TSOA';
  const setting = settingOf(aMarket(lists), submission.period);
  return decideSubmission(setting, { id: 1, sender, receivedAt: nz(at), body: submission, file });
}

export const faultsOf = (content, setting) => faultsIn(verdictOn(readFile(content), setting).faults);

export const warningsOf = (content, setting) => faultsIn(verdictOn(readFile(content), setting).warnings);
