import { allHandlersFinished, condition, setHandler } from '@temporalio/workflow';
import { handOver } from '../definitions.ts';
import { lastLongEnough } from './shortest-run.ts';

/** The body of a workflow for messages that come in many parts. It ends when it has none in hand. */
export async function takeBatches(take: (messageId: number) => Promise<void>): Promise<void> {
  let asked = false;
  setHandler(handOver, (messageId) => {
    asked = true;
    return take(messageId);
  });
  // It is only ever started along with a message.
  await condition(() => asked && allHandlersFinished());
  await lastLongEnough();
  while (!allHandlersFinished()) await condition(allHandlersFinished);
}
