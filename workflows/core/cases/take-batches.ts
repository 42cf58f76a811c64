import { allHandlersFinished, condition, setHandler } from '@temporalio/workflow';
import type { DecideNext } from '../../../activities/core/types.ts';
import { handOver } from '../definitions.ts';
import { lastLongEnough } from './shortest-run.ts';

/** The body of a workflow for messages that come in many parts. It ends soon after it has none in hand. */
export async function takeBatches(take: (messageId: number) => Promise<void>): Promise<void> {
  let taken = 0;
  setHandler(handOver, (messageId) => {
    taken += 1;
    return take(messageId);
  });
  // It is only ever started along with a message.
  await condition(() => taken > 0 && allHandlersFinished());
  await lastLongEnough(undefined, () => taken);
  while (!allHandlersFinished()) await condition(allHandlersFinished);
}

/** The same, for a subject whose messages are decided one at a time, earlier ones first. */
export function takeInOrder(subject: string, decideNext: DecideNext): Promise<void> {
  return takeBatches(async (messageId) => {
    while (await decideNext(subject, messageId));
  });
}
