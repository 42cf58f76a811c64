import { type Checked, type Fault, fault } from './faults.ts';
import { GENERAL_FAULTS } from './general-faults.ts';

/** More than a file has lines, so that one mistake in every row is still answered row by row. */
const MOST_FAULTS_FOUND = 300_000;

class Spent extends Error {}

/** Reading is synchronous, so there is at most one budget at a time. */
let budget: { left: number; first?: Fault | undefined } | undefined;

export function spend(faults: Fault[]): void {
  if (!budget) return;
  budget.first ??= faults[0];
  budget.left -= faults.length;
  if (budget.left < 0) throw new Spent();
}

/** Gives up on input that is wrong throughout, whose faults would take a hundred times its own memory. */
export function withinFaultBudget<T>(read: () => T): Checked<T> {
  const outer = budget;
  const own = outer ?? { left: MOST_FAULTS_FOUND };
  budget = own;
  try {
    return { ok: true, value: read() };
  } catch (error) {
    if (!(error instanceof Spent)) throw error;
    const found = fault(GENERAL_FAULTS.tooLarge, null, `it has over ${MOST_FAULTS_FOUND} faults`);
    const remedy = 'Check its columns against the layout. Its first fault follows.';
    return { ok: false, faults: [{ ...found, remedy }, ...(own.first ? [own.first] : [])] };
  } finally {
    budget = outer;
  }
}
