import { asBusy } from '../../db/core/errors.ts';
import { fault } from '../../schemas/core/faults.ts';
import { STALL_FAULTS } from '../../schemas/core/stall-faults.ts';
import { Refusal } from './refusal.ts';

/** What a caller is told when its work has waited in vain for a lock or a connection. */
export function busyRefusal(error: unknown): Refusal | undefined {
  const busy = asBusy(error);
  return busy && new Refusal('throttled', [fault(STALL_FAULTS.busy, null, busy.reason)]);
}
