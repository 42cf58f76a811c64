import { max } from 'date-fns/max';
import { subMinutes } from 'date-fns/subMinutes';
import type { RunFinding } from '../../../schemas/core/runs/findings.ts';
import { type Decision, LONG_RUNNING_MINUTES } from '../../../schemas/core/runs/lifecycle.ts';
import type { Run } from '../../../schemas/core/runs/run.ts';

type HasStatus = Pick<Run, 'status'>;

const FINDINGS_SUMMARISED = 5;

export const isUnfinished = ({ status }: HasStatus): boolean => status === 'running' || status === 'held';

/** It ended with nothing published. */
export const isAbandoned = ({ status }: HasStatus): boolean => status === 'failed' || status === 'cancelled';

export function isLongRunning(job: Run, now: Date): boolean {
  const queuedAt = max([job.requestedAt, job.approval?.at ?? job.requestedAt]);
  return job.status === 'running' && queuedAt < subMinutes(now, LONG_RUNNING_MINUTES);
}

/**
 * Why a run that has its results must wait for approval, or null if it is to be published. `asked`
 * is a hold that the operator put on its whole stage, or on an earlier run of it.
 */
export function holdOf(
  { approval, hold, findings }: Run,
  { asked, holdOnFindings }: { asked: Decision | undefined; holdOnFindings: boolean },
  now: Date,
): Decision | null {
  if (approval) return null;
  const bySetting = { by: null, at: now.toISOString(), reason: `It has ${countFindings(findings)}` };
  return hold ?? asked ?? (holdOnFindings && findings.length > 0 ? bySetting : null);
}

const countFindings = ({ length }: RunFinding[]): string =>
  `${length} ${length === 1 ? 'finding' : 'findings'}`;

/** For a timeline: how many there are, and the first few. */
export function summariseFindings(findings: RunFinding[]): string {
  const first = findings.slice(0, FINDINGS_SUMMARISED).map(({ message }) => message);
  const rest = findings.length > first.length ? ['The run lists the rest.'] : [];
  return [`${countFindings(findings)}.`, ...first, ...rest].join(' ');
}

/** As lines, of which there are none if nothing was found. */
export function describeFindings(findings: RunFinding[]): string[] {
  if (findings.length === 0) return [];
  return [`${countFindings(findings)}:`, ...findings.map(({ message }) => `  ${message}`)];
}
