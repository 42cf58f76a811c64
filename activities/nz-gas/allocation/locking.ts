import { lockSubject } from '../../../db/core/locks.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { type Dependencies, inLockedTransaction, type Transaction } from '../../core/transaction.ts';

/** All months share one lock. They depend on one another, and their transactions are few and short. */
export function asAgent<T>(
  dependencies: Dependencies,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  return inLockedTransaction(dependencies, (tx) => lockSubject(tx, NZ_ALLOCATION), work);
}
