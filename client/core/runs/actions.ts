import type { Db } from '../../../db/core/connection.ts';
import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { contextOf } from '../../../db/core/runs/inputs.ts';
import { discardOutput, wakeCase } from '../../../db/core/runs/records.ts';
import { changeRun, enqueueRun, findRun, frozenRun, runsOfPeriod } from '../../../db/core/runs/runs.ts';
import { currentMarketVersion } from '../../../db/core/store/store.ts';
import { isPeriodicReport, nameOfRun, readRequest } from '../../../rules/core/runs/calculations.ts';
import { repeatOf, successorOf } from '../../../rules/core/runs/succession.ts';
import type { RunRequest, RunView, Triggered } from '../../../schemas/core/runs/api.ts';
import { RUN_FAULTS } from '../../../schemas/core/runs/faults.ts';
import { allows, type Decision, type JobAction } from '../../../schemas/core/runs/lifecycle.ts';
import { queueOf } from '../../../schemas/core/runs/queue.ts';
import type { Run, Trigger } from '../../../schemas/core/runs/run.ts';
import { invalid, orRefuse, type Refusal, refuseFaults } from '../refusal.ts';
import type { Session } from '../session.ts';
import {
  asAgent,
  decisionOf,
  type RunRef,
  type RunScope,
  recordAction,
  requireRun,
  scopeOf,
} from './scope.ts';
import { viewOfRun } from './views.ts';

// Each of these may be repeated: it then changes nothing, and gives the run as it stands.

export async function triggerRun(session: Session, request: RunRequest): Promise<Triggered> {
  const { kind, rerun, hold, ...asked } = request;
  const scope = scopeOf(session, kind);
  return trigger(scope, { ...orRefuse(readRequest(scope.calculation, asked)), reason: rerun ?? null }, hold);
}

/** For a request that has been checked already. */
export function trigger(scope: RunScope, asked: Trigger, hold?: string): Promise<Triggered> {
  const { calculation } = scope;
  return asAgent(scope, async (tx) => {
    const runs = await runsOfPeriod(tx, { kind: calculation.kind, period: asked.period });
    const earlier = repeatOf(asked, runs);
    const isOutdated = earlier && asked.reason !== null && (await inputsHaveChanged(tx, scope, earlier.id));
    const repeat = isOutdated ? undefined : earlier;
    if (repeat?.status === 'running') await requestWakeups(tx, [queueOf(calculation)]);
    const run = repeat ?? (await enqueue(tx, scope, asked, runs));
    return { ...viewOfRun(scope, hold ? await putOnHold(tx, scope, run, hold) : run), repeated: !!repeat };
  });
}

/** Has a queued or running run wait for approval once it has its results. */
export function holdRun(session: Session, ref: RunRef, reason: string): Promise<RunView> {
  return onRun(session, ref, async (tx, scope, run) =>
    viewOfRun(scope, await putOnHold(tx, scope, run, reason)),
  );
}

/** Puts a held run back in the queue, to publish the results that it has. */
export function approveRun(session: Session, ref: RunRef, reason: string): Promise<RunView> {
  return onRun(session, ref, async (tx, scope, run) => {
    if (run.approval && ['running', 'published'].includes(run.status)) return viewOfRun(scope, run);
    requireStatusFor('approve', run);
    const approved = await changeRun(tx, run.id, {
      status: 'running',
      approval: decisionOf(session, reason),
    });
    await announce(tx, scope, run, 'runApproved', `was approved: ${reason}`);
    return viewOfRun(scope, approved);
  });
}

/** Ends a run with nothing published. A failed run that is cancelled no longer needs attention. */
export function cancelRun(session: Session, ref: RunRef, reason: string): Promise<RunView> {
  return onRun(session, ref, async (tx, scope, run) => {
    if (run.status === 'cancelled') return viewOfRun(scope, run);
    requireStatusFor('cancel', run);
    const cancelled = await changeRun(tx, run.id, {
      status: 'cancelled',
      endedAt: run.endedAt ?? session.now,
      cancellation: decisionOf(session, reason),
    });
    await discardOutput(tx, scope.queries, run.id);
    await announce(tx, scope, run, 'runCancelled', `was cancelled: ${reason}`);
    return viewOfRun(scope, cancelled);
  });
}

/** Queues a failed or cancelled run's work as a new run, which takes its inputs afresh and keeps the operator's hold. */
export function retryRun(session: Session, ref: RunRef, why?: string): Promise<Triggered> {
  return onRun(session, ref, async (tx, scope, run) => {
    requireStatusFor('retry', run);
    const runs = await runsOfPeriod(tx, run);
    const successor = successorOf(run, runs);
    if (successor) return { ...viewOfRun(scope, successor), repeated: true };
    const retry = await enqueue(tx, scope, run, runs, run.hold?.by ? run.hold : null);
    await announce(tx, scope, run, 'runRetried', `was retried as run ${retry.id}${why ? `: ${why}` : ''}`);
    return { ...viewOfRun(scope, retry), repeated: false };
  });
}

async function onRun<T>(
  session: Session,
  ref: RunRef,
  work: (tx: Db, scope: RunScope, run: Run) => Promise<T>,
): Promise<T> {
  const [scope, beforeLock] = await requireRun(session, ref);
  return asAgent(scope, async (tx) => work(tx, scope, (await findRun(tx, beforeLock.id)) ?? beforeLock));
}

async function enqueue(
  tx: Db,
  { session: { caller, now }, calculation }: RunScope,
  { period, task, options, reason }: Trigger,
  runs: Run[],
  hold: Decision | null = null,
): Promise<Run> {
  const asked = { period, task, options, reason };
  refuseFaults(calculation.triggerFaults?.(asked, runs, now) ?? []);
  return enqueueRun(tx, calculation, { ...asked, hold, requestedBy: caller.code, requestedAt: now });
}

async function inputsHaveChanged(tx: Db, { session, queries }: RunScope, id: number): Promise<boolean> {
  const run = await frozenRun(tx, id);
  if (!run) return false;
  if (run.marketVersion !== (await currentMarketVersion(tx))) return true;
  return queries.inputsHaveChanged(tx, run, await contextOf(tx, session.engine.markets, run));
}

async function putOnHold(tx: Db, scope: RunScope, run: Run, reason: string): Promise<Run> {
  const { session, calculation } = scope;
  if (isPeriodicReport(calculation, run))
    throw wrongStatus(`job ${run.id} is a periodic report, which cannot be held`);
  const isRepeat = run.status === 'running' && run.hold?.reason === reason && !run.approval;
  if (run.status === 'held' || isRepeat) return run;
  requireStatusFor('hold', run);
  const summary = `${nameOfRun(calculation, run)}, will be held for approval: ${reason}`;
  await recordAction(tx, scope, run, { type: 'holdPlaced', summary });
  return changeRun(tx, run.id, { hold: decisionOf(session, reason), approval: null });
}

/** Records a change to a run, and wakes its queue and its case's workflow to act on it. */
async function announce(tx: Db, scope: RunScope, run: Run, type: string, what: string): Promise<void> {
  const { calculation } = scope;
  await recordAction(tx, scope, run, { type, summary: `${nameOfRun(calculation, run)}, ${what}` });
  await requestWakeups(tx, [queueOf(calculation)]);
  await wakeCase(tx, calculation, run);
}

function requireStatusFor(action: JobAction, run: Run): void {
  if (!allows(action, run.status)) throw wrongStatus(`run ${run.id} is ${run.status}`);
}

function wrongStatus(detail: string): Refusal {
  return invalid(RUN_FAULTS.wrongRunStatus, null, detail);
}
