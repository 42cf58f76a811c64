import type { Subject } from '../cases/standing.ts';
import type { Calculation } from './calculation.ts';

export const RUN_QUEUE = 'run-queue';

/** Each calculation has a workflow to itself, so one that is slow or failing holds up no other. */
export function queueOf({ kind, queue }: Pick<Calculation, 'kind' | 'queue'>): Subject {
  return queue ?? { kind: RUN_QUEUE, subject: kind };
}
