import type { RunKind, RunOptions } from '../../../schemas/core/runs/kind.ts';
import type { Decision, JobHealth } from '../../../schemas/core/runs/lifecycle.ts';
import type { Run, Trigger } from '../../../schemas/core/runs/run.ts';
import { isPeriodicReport } from './calculations.ts';
import { isAbandoned, isLongRunning, isUnfinished } from './lifecycle.ts';

// Which of a calculation's runs repeat or replace one another. Runs are given oldest first.

function haveSameOptions(a: RunOptions, b: RunOptions, ignored: readonly string[] = []): boolean {
  return Object.keys({ ...a, ...b }).every((name) => ignored.includes(name) || a[name] === b[name]);
}

function doSameWork(a: Trigger, b: Trigger): boolean {
  return a.period === b.period && a.task === b.task && haveSameOptions(a.options, b.options);
}

/** Whether `later` gives newer figures for what `run` covers, at whatever stage. */
function revises(kind: RunKind, later: Run, run: Run): boolean {
  if (isPeriodicReport(kind, later) || isPeriodicReport(kind, run)) return false;
  const sameScope = haveSameOptions(later.options, run.options, kind.stageOptions);
  return later.id > run.id && later.period === run.period && sameScope;
}

/**
 * The run that a trigger has already brought about. With no reason that is any run of the stage; a
 * re-run is known by its reason. A run that failed or was cancelled may be triggered again.
 */
export function repeatOf<R extends Run>(trigger: Trigger, runs: R[]): R | undefined {
  const alike = runs.filter((run) => doSameWork(run, trigger) && !isAbandoned(run));
  return alike.findLast((run) => trigger.reason === null || run.reason === trigger.reason);
}

/** The later run that is doing, or has done, the work of one that was abandoned. */
export function successorOf(run: Run, runs: Run[]): Run | undefined {
  return runs.findLast((other) => other.id > run.id && doSameWork(other, run) && !isAbandoned(other));
}

/** It failed, has not been tried again, and no later run has been published in its place. */
export function isOpenFailure(kind: RunKind, run: Run, runs: Run[]): boolean {
  const replaces = (other: Run): boolean =>
    doSameWork(other, run) || (other.status === 'published' && revises(kind, other, run));
  return run.status === 'failed' && !runs.some((other) => other.id > run.id && replaces(other));
}

/** The earlier runs that are not yet published, and whose figures are out of date once this one is. */
export function overtakenBy(kind: RunKind, run: Run, runs: Run[]): Run[] {
  return runs.filter((other) => isUnfinished(other) && revises(kind, run, other));
}

/** The operator's hold on an earlier run of the stage, so that running the stage again does not get round it. */
export function inheritedHold(kind: RunKind, run: Run, runs: Run[]): Decision | undefined {
  const held = overtakenBy(kind, run, runs).filter((other) => other.task === run.task && !other.approval);
  return held.findLast(({ hold }) => hold?.by)?.hold ?? undefined;
}

export function healthOf(kind: RunKind, runs: Run[], now: Date): JobHealth {
  const ids = (wanted: (run: Run) => boolean): number[] => runs.filter(wanted).map(({ id }) => id);
  return {
    failed: ids((run) => isOpenFailure(kind, run, runs)),
    held: ids(({ status }) => status === 'held'),
    longRunning: ids((run) => isLongRunning(run, now)),
  };
}
