import type { Decision, JobHealth } from '../../../../schemas/core/runs/lifecycle.ts';
import { isStage, type Job } from '../../../../schemas/nz-gas/allocation/job.ts';
import { isAbandoned, isLongRunning, isUnfinished } from '../../../core/runs/lifecycle.ts';

// How the jobs of one month bear on one another. They are given oldest first.

const isLater = (other: Job, job: Job): boolean => other.id > job.id && other.period === job.period;
const doesSameWork = (a: Job, b: Job): boolean => a.task === b.task && a.replaces === b.replaces;

/** The later job that is doing, or has done, the work of one that was abandoned. */
export function successorOf(job: Job, jobs: Job[]): Job | undefined {
  return jobs.findLast((other) => isLater(other, job) && doesSameWork(other, job) && !isAbandoned(other));
}

/** It failed, has not been tried again, and no later run of its month has been published in its place. */
export function isOpenFailure(job: Job, jobs: Job[]): boolean {
  const replaces = (other: Job): boolean =>
    doesSameWork(other, job) || (isStage(job.task) && isStage(other.task) && other.status === 'published');
  return job.status === 'failed' && !jobs.some((other) => isLater(other, job) && replaces(other));
}

/** The month's earlier runs that are not yet published. Once this one is, their figures are out of date. */
export function overtakenBy(run: Job, jobs: Job[]): Job[] {
  return jobs.filter((other) => isLater(run, other) && isStage(other.task) && isUnfinished(other));
}

/** The operator's hold on an earlier run of the stage, so that running the stage again does not get round it. */
export function inheritedHold(run: Job, jobs: Job[]): Decision | undefined {
  const held = overtakenBy(run, jobs).filter((other) => other.task === run.task && !other.approval);
  return held.findLast(({ hold }) => hold?.by)?.hold ?? undefined;
}

export function healthOf(jobs: Job[], now: Date): JobHealth {
  const ids = (wanted: (job: Job) => boolean): number[] => jobs.filter(wanted).map(({ id }) => id);
  return {
    failed: ids((job) => isOpenFailure(job, jobs)),
    held: ids(({ status }) => status === 'held'),
    longRunning: ids((job) => isLongRunning(job, now)),
  };
}
