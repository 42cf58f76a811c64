import { takeUnwarned } from '../../../db/core/cases/warnings.ts';
import { isOutage } from '../../../db/core/errors.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { reminder } from '../../../rules/core/cases/reminders.ts';
import { dueSoonHorizons } from '../../../rules/core/cases/terms.ts';
import { distinct, sortedGroups } from '../../../rules/core/lists.ts';
import { marketOf } from '../cases/kinds.ts';
import type { Engine } from '../engine.ts';
import { storeAndTime } from '../session.ts';
import { isolating } from '../set-aside.ts';

/** Warns each party, once, of its deadlines that fall by the end of the next business day, in the markets that do so. */
export async function warnOfDeadlines(engine: Engine): Promise<false> {
  const { store, now } = await storeAndTime(engine);
  const markets = store.markets.filter(({ reminders }) => reminders?.automatic).map(({ id }) => id);
  if (markets.length === 0) return false;

  const horizons = dueSoonHorizons(store.refData, now);
  let caseIds: string[] = [];
  const warn = (ofCase?: string): Promise<void> =>
    engine.db.transaction(async (tx) => {
      const due = await takeUnwarned(tx, now, { markets, horizons }, ofCase);
      caseIds = distinct(due.map(({ caseId }) => caseId));
      const mails = sortedGroups(due, ({ caseId, owedBy }) => [caseId, owedBy]).map((deadlines) => {
        const { caseId, subject, owedBy: recipient } = deadlines[0];
        return reminder(
          { cause: 'W', caseId, subject, recipient, deadlines, now },
          marketOf(store.markets, deadlines[0]),
        );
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
