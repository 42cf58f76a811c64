import { type FrozenJob, frozenJob } from '../../../db/nz-gas/allocation/jobs.ts';
import { AGENT_ROLES, ANALYSTS } from '../../../schemas/nz-gas/allocation/codes.ts';
import { isStage } from '../../../schemas/nz-gas/allocation/job.ts';
import { Refusal } from '../../core/refusal.ts';
import { asFormerHolder, holdsAny, requireRole, type Session } from '../../core/session.ts';

export const seesAll = (session: Session): boolean => holdsAny(session, ANALYSTS);

/** The retailer to whose figures the caller is kept, if it is kept to any. */
export function onlyRetailer(session: Session): string | undefined {
  requireRole(asFormerHolder(session), ['retailer', ...ANALYSTS]);
  return seesAll(session) ? undefined : session.caller.code;
}

/** A run whose results the caller may read. Those who approve a held run must be able to examine it. */
export async function publishedRun(session: Session, id: number): Promise<FrozenJob> {
  const run = await frozenJob(session.engine.db, id);
  const readable = run?.status === 'published' || (run?.status === 'held' && holdsAny(session, AGENT_ROLES));
  if (run && readable && isStage(run.task)) return run;
  throw Refusal.because('notFound', `run ${id} is not a published allocation`);
}
