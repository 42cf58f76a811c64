import { type FrozenJob, frozenJob } from '../../db/nz-allocation/jobs.ts';
import { ANALYSTS } from '../../schemas/nz-allocation/codes.ts';
import { isStage } from '../../schemas/nz-allocation/job.ts';
import { Refusal } from '../refusal.ts';
import { holdsAny, requireRole, type Session } from '../session.ts';

export const seesAll = (session: Session): boolean => holdsAny(session, ANALYSTS);

/** The retailer to whose figures the caller is kept, if it is kept to any. */
export function onlyRetailer(session: Session): string | undefined {
  requireRole(session, ['retailer', ...ANALYSTS]);
  return seesAll(session) ? undefined : session.caller.code;
}

export async function publishedRun({ engine }: Session, id: number): Promise<FrozenJob> {
  const run = await frozenJob(engine.db, id);
  if (run?.status === 'published' && isStage(run.task)) return run;
  throw Refusal.because('notFound', `run ${id} is not a published allocation`);
}
