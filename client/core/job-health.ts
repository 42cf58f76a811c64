import { type JobHealth, LONG_RUNNING_MINUTES } from '../../schemas/core/runs/lifecycle.ts';
import { REPORT_JOBS_PATH } from '../../schemas/nz-gas/report/jobs.ts';
import { allocationJobHealth } from '../nz-gas/allocation/job-health.ts';
import { reportJobHealth } from '../nz-gas/report/jobs.ts';
import { check, type Finding } from './doctor/finding.ts';
import type { Session } from './session.ts';

const QUEUES = [
  {
    queue: 'nz-allocation',
    jobs: 'allocation jobs',
    healthOf: allocationJobHealth,
    where: '`linepack allocation show ID`',
  },
  {
    queue: 'nz-report',
    jobs: 'registry report jobs',
    healthOf: reportJobHealth,
    where: `GET ${REPORT_JOBS_PATH}`,
  },
];

const STATES = ['failed', 'held', 'longRunning'] as const satisfies (keyof JobHealth)[];

export interface JobCount {
  queue: string;
  state: keyof JobHealth;
  count: number;
}

/** For the metrics. A count of zero is given too. */
export async function countJobs(session: Session): Promise<JobCount[]> {
  const counts: JobCount[] = [];
  for (const { queue, healthOf } of QUEUES) {
    const health = await healthOf(session);
    counts.push(...STATES.map((state) => ({ queue, state, count: health[state].length })));
  }
  return counts;
}

/** For `doctor`: a line for each kind of trouble in a queue, or one to say that it has none. */
export async function checkJobs(session: Session): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { jobs, healthOf, where } of QUEUES) {
    const { failed, held, longRunning } = await healthOf(session);
    const ok = `No ${jobs} have failed, are held or have run for ${LONG_RUNNING_MINUTES} minutes`;
    const checks = [
      check('cases', failed.length === 0, {
        ok,
        fault: `These ${jobs} have failed: ${failed.join(', ')}`,
        remedy: `See why with ${where}, and then retry or cancel each.`,
      }),
      check('cases', held.length === 0, {
        ok,
        warning: `These ${jobs} are held, and have published nothing: ${held.join(', ')}`,
        remedy: `Examine each with ${where}, and then approve or cancel it.`,
      }),
      check('cases', longRunning.length === 0, {
        ok,
        fault: `These ${jobs} have been queued or running for over ${LONG_RUNNING_MINUTES} minutes: ${longRunning.join(', ')}`,
        remedy: `Check that a worker is running, and look at the oldest with ${where}. It can be cancelled.`,
      }),
    ];
    const troubles = checks.filter(({ state }) => state !== 'ok');
    findings.push(...(troubles.length > 0 ? troubles : checks.slice(0, 1)));
  }
  return findings;
}
