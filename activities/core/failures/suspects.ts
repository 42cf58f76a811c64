import type { Db } from '../../../db/core/connection.ts';
import {
  type MessageRef,
  nextParts,
  oldestUndecided,
  undecidedById,
} from '../../../db/core/inbox/undecided.ts';
import type { FailureHandling } from './hooks.ts';

const MOST = 500;

/** The waiting messages that an activity decides when called with these arguments. Any may be why it fails. */
export async function suspectsOf(
  db: Db,
  { kinds, alongside = [], decide, timers = [], leadingArguments = [], batch }: FailureHandling,
  activity: string,
  args: unknown[],
): Promise<MessageRef[]> {
  const at = (subjects: string[]): Promise<MessageRef[]> =>
    oldestUndecided(db, { kinds: [...kinds, ...alongside], subjects }, MOST);
  if (activity === decide || timers.includes(activity)) return at([args[leadingArguments.length] as string]);
  if (activity === batch?.answer) return undecidedById(db, args[0] as number);
  if (activity !== batch?.decideRows) return [];
  return at((await nextParts(db, args[0] as number, MOST)).map(({ subject }) => subject));
}

/** The activity that decides a suspect, and its arguments. Nothing waits before the suspect, so it is decided alone. */
export function callToDecide(
  declared: FailureHandling[],
  { id, kind, subject }: MessageRef,
): [activity: string, ...args: unknown[]] | undefined {
  for (const { kinds, decide, leadingArguments = [], batch } of declared) {
    if (kinds.includes(kind)) return [decide, ...leadingArguments, subject, id];
    if (batch?.kind === kind) return [batch.answer, id];
  }
  return undefined;
}
