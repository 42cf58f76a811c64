import { databaseOf } from '../../../db/core/connection.ts';
import { isOutage } from '../../../db/core/errors.ts';
import { clearFailure, failingMessage, isHopeless, noteFailure } from '../../../db/core/failures/failures.ts';
import type { MessageRef } from '../../../db/core/inbox/undecided.ts';
import type { Dependencies } from '../transaction.ts';
import type { Activities, Activity } from '../types.ts';
import { giveUp } from './give-up.ts';
import type { FailureHandling } from './hooks.ts';
import { callToDecide, suspectsOf } from './suspects.ts';

/** Well inside an activity's timeout. The next attempt goes on from where this one stopped. */
const SEARCH_MS = 10_000;

/**
 * Activities decide a subject's messages in order and are retried for ever, so one message that always
 * throws would block all behind it. With this, such a message is found, shown, and in the end refused.
 */
export function withBoundedFailures(
  dependencies: Dependencies,
  made: { failures?: FailureHandling }[],
): Activities {
  const { db } = dependencies;
  const { failures: _, ...activities }: Activities = Object.assign({}, ...made);
  const declared = made.flatMap(({ failures }) => failures ?? []);
  const noted = new Set<string>();

  /** Decides messages one at a time, and stops at one that fails but has attempts left. Says whether any failed. */
  async function findCulprits(suspects: MessageRef[]): Promise<boolean> {
    const endsAt = Date.now() + SEARCH_MS;
    // Once a message is given up, later ones that throw the same error are given up at once.
    const hopeless = new Set<string>();
    for (const suspect of suspects) {
      if (Date.now() > endsAt) return true;
      try {
        const [name, ...args] = callToDecide(declared, suspect) ?? [];
        if (name) await activities[name]?.(...args);
      } catch (thrown) {
        if (isOutage(thrown)) return true;
        const { error, ...sofar } = await noteFailure(db, failingMessage(suspect.id), thrown);
        if (isHopeless(sofar, databaseOf(db).limits)) hopeless.add(error);
        if (!hopeless.has(error)) return true;
        await giveUp(
          dependencies,
          suspect.id,
          declared.some(({ batch }) => batch?.kind === suspect.kind),
        );
      }
    }
    return hopeless.size > 0;
  }

  function bounded(name: string, handling: FailureHandling): Activity {
    const activity = activities[name] as Activity;
    return async (...args) => {
      const item = [name, ...args.filter((each) => typeof each === 'string')].join(' ');
      const failing = { work: 'activity', item };
      try {
        const result = await activity(...args);
        if (noted.delete(item)) await clearFailure(db, failing);
        return result;
      } catch (error) {
        if (isOutage(error)) throw error;
        if (!(await findCulprits(await suspectsOf(db, handling, name, args)))) {
          noted.add(item);
          await noteFailure(db, failing, error);
        }
        throw error;
      }
    };
  }

  const wrapped = made.flatMap(({ failures, ...own }) =>
    Object.keys(own).flatMap((name) =>
      failures && !failures.ignore?.includes(name) ? [[name, bounded(name, failures)]] : [],
    ),
  );
  return { ...activities, ...Object.fromEntries(wrapped) };
}
