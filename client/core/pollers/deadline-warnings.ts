import { takeUnwarned } from '../../../db/core/cases/warnings.ts';
import { isOutage } from '../../../db/core/errors.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { readStore } from '../../../db/core/store/store.ts';
import { reminder } from '../../../rules/core/cases/reminders.ts';
import { dueSoonHorizon } from '../../../rules/core/cases/terms.ts';
import { distinct, sortedGroups } from '../../../rules/core/lists.ts';
import type { Engine } from '../engine.ts';
import { marketTime } from '../session.ts';
import { isolating } from '../set-aside.ts';

/**
 * Warns each party, once, of its New Zealand deadlines that fall by the end of the next business day.
 * An Australian gateway gets only the notices that its interface defines.
 */
export async function warnOfDeadlines(engine: Engine): Promise<false> {
  const store = await readStore(engine.db, engine.markets);
  const now = await marketTime(engine, store);
  let caseIds: string[] = [];
  const warn = (ofCase?: string): Promise<void> =>
    engine.db.transaction(async (tx) => {
      const due = await takeUnwarned(tx, now, [['nz', dueSoonHorizon('nz', store.refData, now)]], ofCase);
      caseIds = distinct(due.map(({ caseId }) => caseId));
      const mails = sortedGroups(due, ({ caseId, owedBy }) => [caseId, owedBy]).map((deadlines) => {
        const { caseId, subject, owedBy: recipient } = deadlines[0];
        return reminder({ cause: 'W', caseId, subject, recipient, deadlines, now });
      });
      await sendMail(tx, mails);
    });
  await warn().catch(async (error) => {
    if (isOutage(error) || caseIds.length === 0) throw error;
    const { attempt } = await isolating(engine, 'deadline warning of');
    for (const caseId of caseIds) await attempt(caseId, () => warn(caseId));
  });
  return false;
}
