import { jobsOfUnfinishedMonths } from '../../../db/nz-gas/allocation/jobs.ts';
import { healthOf } from '../../../rules/nz-gas/allocation/cycle/jobs.ts';
import type { JobHealth } from '../../../schemas/core/runs/lifecycle.ts';
import type { Session } from '../../core/session.ts';

export async function allocationJobHealth({ engine, now }: Session): Promise<JobHealth> {
  return healthOf(await jobsOfUnfinishedMonths(engine.db), now);
}
