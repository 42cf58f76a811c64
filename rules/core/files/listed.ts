import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';

/** In the order of the file, and no more than anyone could use. */
export function listed(faults: Fault[]): Fault[] {
  const sorted = faults.toSorted(
    (a, b) => (a.file ?? '').localeCompare(b.file ?? '') || (a.line ?? 0) - (b.line ?? 0),
  );
  if (sorted.length <= FILE_LIMITS.faultsListed) return sorted;
  const detail = 'there are more faults than are listed';
  const more = fault(GENERAL_FAULTS.tooLarge, null, detail, 'Correct these first.');
  return [...sorted.slice(0, FILE_LIMITS.faultsListed - 1), more];
}
