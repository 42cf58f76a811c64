import { ANALYSTS, NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { FrozenJob } from '../../../schemas/nz-gas/allocation/job.ts';
import { examinedRun } from '../../core/runs/examine.ts';
import { type RunRef, type RunScope, scopeOf } from '../../core/runs/scope.ts';
import { asFormerHolder, holdsAny, inNz, requireRole, type Session } from '../session.ts';

export const allocating = (session: Session): RunScope => scopeOf(inNz(session), NZ_ALLOCATION);

export const allocationRun = (id: number): RunRef => ({ id, kind: NZ_ALLOCATION });

export const seesAll = (session: Session): boolean => holdsAny(session, ANALYSTS);

/** The retailer to whose figures the caller is kept, if it is kept to any. */
export function onlyRetailer(session: Session): string | undefined {
  requireRole(asFormerHolder(session), ['retailer', ...ANALYSTS]);
  return seesAll(session) ? undefined : session.caller.code;
}

export async function publishedRun(session: Session, id: number): Promise<FrozenJob> {
  const [, run] = await examinedRun(session, allocationRun(id));
  return run as FrozenJob;
}
