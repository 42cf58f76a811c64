import { jobsOfUnfinishedMonths } from '../../db/nz-allocation/jobs.ts';
import { healthOf } from '../../rules/nz-allocation/cycle/jobs.ts';
import type { JobHealth } from '../../schemas/runs/lifecycle.ts';
import type { Session } from '../session.ts';

export async function allocationJobHealth({ engine, now }: Session): Promise<JobHealth> {
  return healthOf(await jobsOfUnfinishedMonths(engine.db), now);
}
