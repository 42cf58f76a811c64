import { databaseOf } from '../../../db/core/connection.ts';
import { isOutage } from '../../../db/core/errors.ts';
import { clearFailure, failingMessage, isHopeless, noteFailure } from '../../../db/core/failures/failures.ts';
import type { Suspect } from '../../../db/core/failures/suspects.ts';
import type { Dependencies } from '../transaction.ts';
import type { Activities } from '../types.ts';
import { giveUp } from './give-up.ts';
import { decideAlone, SUSPECTS } from './suspects.ts';

/** Well inside an activity's time. The next attempt goes on from where this one stopped. */
const SEARCH_MS = 10_000;

type Activity = (...args: unknown[]) => Promise<unknown>;

/**
 * Activities decide a subject's messages in order and are retried for ever, so one message that always
 * throws would block all behind it. With this, such a message is found, shown, and in the end refused.
 */
export function withBoundedFailures(dependencies: Dependencies, activities: Activities): Activities {
  const { db } = dependencies;
  const noted = new Set<string>();

  /** Decides messages one at a time, up to one that fails and is to be tried again. Says if any failed. */
  async function findCulprits(suspects: Suspect[]): Promise<boolean> {
    const endsAt = Date.now() + SEARCH_MS;
    // Once one has had all its time, those that fail in the same way need not wait as long.
    const hopeless = new Set<string>();
    for (const suspect of suspects) {
      if (Date.now() > endsAt) return true;
      try {
        await decideAlone(activities, suspect);
      } catch (thrown) {
        if (isOutage(thrown)) return true;
        const { error, ...sofar } = await noteFailure(db, failingMessage(suspect.id), thrown);
        if (isHopeless(sofar, databaseOf(db).limits)) hopeless.add(error);
        if (!hopeless.has(error)) return true;
        await giveUp(dependencies, suspect);
      }
    }
    return hopeless.size > 0;
  }

  function bounded(name: string, findSuspects: (...args: never[]) => Promise<Suspect[]>): Activity {
    const activity = activities[name as keyof Activities] as Activity;
    return async (...args) => {
      const item = [name, ...args.filter((each) => typeof each === 'string')].join(' ');
      const failing = { work: 'activity', item };
      try {
        const result = await activity(...args);
        if (noted.delete(item)) await clearFailure(db, failing);
        return result;
      } catch (error) {
        if (isOutage(error)) throw error;
        if (!(await findCulprits(await findSuspects(...([db, ...args] as never[]))))) {
          noted.add(item);
          await noteFailure(db, failing, error);
        }
        throw error;
      }
    };
  }

  const wrapped = Object.entries(SUSPECTS).map(([name, find]) => [name, bounded(name, find)]);
  return { ...activities, ...Object.fromEntries(wrapped) };
}
