import { eq, gte, type SQL } from 'drizzle-orm';
import type { Month } from '../../../schemas/core/time.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { isStage, type Job, type PublishedRun } from '../../../schemas/nz-gas/allocation/job.ts';
import type { Db } from '../../core/connection.ts';
import { runsWhere } from '../../core/runs/runs.ts';
import { runs } from '../../core/runs/tables.ts';

/** The allocation's runs and periodic reports, oldest first. */
export function allJobs(db: Db, ...conditions: SQL[]): Promise<Job[]> {
  return runsWhere(db, NZ_ALLOCATION, ...conditions) as Promise<Job[]>;
}

export const jobsOf = (db: Db, period: Month): Promise<Job[]> => allJobs(db, eq(runs.period, period));

/** Oldest first, for the months from one on. */
export async function publishedRuns(db: Db, from: Month): Promise<PublishedRun[]> {
  const jobs = await allJobs(db, eq(runs.status, 'published'), gte(runs.period, from));
  return jobs.flatMap(({ id, period, task, options: { replaces = null }, requestedAt, endedAt }) =>
    isStage(task)
      ? { id, period, stage: task, replaces, publishedAt: (endedAt ?? requestedAt).toISOString() }
      : [],
  );
}
