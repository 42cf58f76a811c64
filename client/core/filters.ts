import type { Fault } from '../../schemas/core/faults.ts';
import { Refusal } from './refusal.ts';

/** Refuses a list whose filters have faults. */
export function requireValidFilters(...faults: Fault[][]): void {
  if (faults.flat().length > 0) throw new Refusal('invalid', faults.flat());
}
