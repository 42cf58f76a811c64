import { distinct } from '../../rules/core/lists.ts';
import { RUNS_PATH } from '../../schemas/core/runs/api.ts';
import { type JobHealth, LONG_RUNNING_MINUTES } from '../../schemas/core/runs/lifecycle.ts';
import { check, type Finding } from './doctor/finding.ts';
import type { JobQueue } from './runs/hooks.ts';
import { scopesOf } from './runs/scope.ts';
import { runHealth } from './runs/views.ts';
import type { Session } from './session.ts';

function queuesOf(session: Session): JobQueue[] {
  const ofRuns = scopesOf(session).map((scope) => ({
    name: scope.calculation.kind,
    jobs: `${scope.calculation.name} jobs`,
    shownBy: scope.queries.shownBy ?? `GET ${RUNS_PATH}/ID`,
    healthOf: () => runHealth(scope),
  }));
  return [...ofRuns, ...distinct(session.store.markets.flatMap(({ jobQueues = [] }) => jobQueues))];
}

const STATES = ['failed', 'held', 'longRunning'] as const satisfies (keyof JobHealth)[];

export interface JobCount {
  queue: string;
  state: keyof JobHealth;
  count: number;
}

/** For the metrics. A count of zero is given too. */
export async function countJobs(session: Session): Promise<JobCount[]> {
  const counts: JobCount[] = [];
  for (const { name: queue, healthOf } of queuesOf(session)) {
    const health = await healthOf(session);
    counts.push(...STATES.map((state) => ({ queue, state, count: health[state].length })));
  }
  return counts;
}

/** For `doctor`: a line for each kind of trouble in a queue, or one to say that it has none. */
export async function checkJobs(session: Session): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { jobs, healthOf, shownBy } of queuesOf(session)) {
    const { failed, held, longRunning } = await healthOf(session);
    const ok = `No ${jobs} have failed, are held or have run for ${LONG_RUNNING_MINUTES} minutes`;
    const checks = [
      check('cases', failed.length === 0, {
        ok,
        fault: `These ${jobs} have failed: ${failed.join(', ')}`,
        remedy: `See why with ${shownBy}, and then retry or cancel each.`,
      }),
      check('cases', held.length === 0, {
        ok,
        warning: `These ${jobs} are held, and have published nothing: ${held.join(', ')}`,
        remedy: `Examine each with ${shownBy}, and then approve or cancel it.`,
      }),
      check('cases', longRunning.length === 0, {
        ok,
        fault: `These ${jobs} have been queued or running for over ${LONG_RUNNING_MINUTES} minutes: ${longRunning.join(', ')}`,
        remedy: `Check that a worker is running, and look at the oldest with ${shownBy}. It can be cancelled.`,
      }),
    ];
    const troubles = checks.filter(({ state }) => state !== 'ok');
    findings.push(...(troubles.length > 0 ? troubles : checks.slice(0, 1)));
  }
  return findings;
}
