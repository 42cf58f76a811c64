import { Context } from '@temporalio/activity';
import { withoutParameters } from '../../db/core/connection.ts';

/** Does an activity's work while telling Temporal each second that its worker is alive. */
export async function withHeartbeat<T>(work: () => Promise<T>): Promise<T> {
  const context = Context.current();
  const beating = setInterval(() => context.heartbeat(), 1000);
  try {
    return await work();
  } catch (error) {
    // Temporal keeps the error in the workflow's history.
    throw withoutParameters(error);
  } finally {
    clearInterval(beating);
  }
}
