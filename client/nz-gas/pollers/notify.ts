import { isOutage } from '../../../db/core/errors.ts';
import { clearFailure } from '../../../db/core/failures/failures.ts';
import { lockMailbox, lockSubject } from '../../../db/core/locks.ts';
import { sendItem } from '../../../db/core/mailbox/mail.ts';
import {
  type ChangesTo,
  changesWait,
  icpsOfOldestChanges,
  takeChanges,
} from '../../../db/nz-gas/notification/changes.ts';
import { recordNotified } from '../../../db/nz-gas/notification/notifications.ts';
import { preferencesOf } from '../../../db/nz-gas/notification/preferences.ts';
import { loadHistories } from '../../../db/nz-gas/registry/events.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { noticesFor, noticesOf } from '../../../rules/nz-gas/notification/notices.ts';
import { notificationMail } from '../../../rules/nz-gas/notification/rows.ts';
import type { Engine } from '../../core/engine.ts';
import { postWaitingMail } from '../../core/mailbox/posting.ts';
import type { Poller } from '../../core/pollers/poller.ts';
import { storeAndTime } from '../../core/session.ts';
import { type Isolation, isolating } from '../../core/set-aside.ts';

const CHANGES_AT_ONCE = 1000;
const WORK = 'notifications of';

export const notifying: Poller = { name: 'notifying of changes', pauseMs: 1000, poll: notifyOfChanges };

/**
 * NP-030: turns the oldest changes into one file for each participant. They are taken and their mail
 * is written in one transaction, so none is lost or told twice. Says if more may wait.
 */
export async function notifyOfChanges(engine: Engine): Promise<boolean> {
  if (!(await changesWait(engine.db))) return false;
  const isolation = await isolating(engine, WORK);
  try {
    const more = await notify(engine, { except: [] });
    for (const item of isolation.failed) await clearFailure(engine.db, { work: WORK, item });
    return more;
  } catch (error) {
    if (!isOutage(error)) await notifyPastFailures(engine, isolation);
    throw error;
  }
}

/** Tells of the changes to every ICP that it can, and sets the others aside. */
async function notifyPastFailures(engine: Engine, { failed, attempt }: Isolation): Promise<void> {
  const oneByOne = async (icps: string[]): Promise<void> => {
    for (const icp of icps) await attempt(icp, () => notify(engine, { icp }));
  };
  await oneByOne(failed);
  const rest = { except: failed };
  await notify(engine, rest).catch(async (error) => {
    if (isOutage(error)) throw error;
    await oneByOne(await icpsOfOldestChanges(engine.db, CHANGES_AT_ONCE, rest));
  });
}

function notify(engine: Engine, to: ChangesTo): Promise<boolean> {
  return engine.db.transaction(async (tx) => {
    // One server at a time, so that an ICP's changes are told in order.
    await lockSubject(tx, 'changes to notify');
    const { store, now: sentAt } = await storeAndTime(engine, tx);
    const changes = await takeChanges(tx, CHANGES_AT_ONCE, to);
    const histories = await loadHistories(tx, distinct(changes.map(({ icp }) => icp)));
    const notices = changes.flatMap((change) => noticesOf(change, histories.get(change.icp) ?? []));

    for (const recipient of distinct(
      notices.flatMap(({ affected }) => affected.map(({ participant }) => participant)),
    )) {
      // Preferences change under this lock, so a batch never mixes file versions.
      await lockMailbox(tx, recipient);
      const { declined, fileVersion } = await preferencesOf(tx, recipient);
      const told = noticesFor(recipient, declined, notices);
      if (told.length === 0) continue;
      const envelope = { recipient, sentAt, userReference: null, messageId: null };
      const mail = notificationMail(
        envelope,
        told.map(({ line }) => line),
        fileVersion,
      );
      await recordNotified(tx, await sendItem(tx, mail), told);
      await postWaitingMail(tx, { store, now: sentAt }, recipient);
    }
    return changes.length === CHANGES_AT_ONCE;
  });
}
