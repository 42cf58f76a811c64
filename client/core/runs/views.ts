import { runsOfUnfinishedPeriods, selectRuns } from '../../../db/core/runs/runs.ts';
import { unknownValueFaults } from '../../../rules/core/reference/filters.ts';
import { agentsOf, analystsOf, isPeriodicReport, titleOf } from '../../../rules/core/runs/calculations.ts';
import { healthOf } from '../../../rules/core/runs/succession.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import type { CalculationView, RunQuery, RunView } from '../../../schemas/core/runs/api.ts';
import { allows, JOB_ACTIONS, type JobAction, type JobHealth } from '../../../schemas/core/runs/lifecycle.ts';
import type { Run } from '../../../schemas/core/runs/run.ts';
import { refuseFaults } from '../refusal.ts';
import { holdsAny, type Session } from '../session.ts';
import { type RunRef, type RunScope, requireRun, scopeOf, scopesOf } from './scope.ts';

export function listCalculations(session: Session): CalculationView[] {
  return scopesOf(session).map(({ session: within, market, calculation }) => ({
    kind: calculation.kind,
    market,
    name: calculation.name,
    period: calculation.period,
    stages: [...(calculation.stages ?? [])],
    options: Object.keys(calculation.options ?? {}),
    mayTrigger: holdsAny(within, agentsOf(calculation)),
  }));
}

export async function getRun(session: Session, ref: RunRef): Promise<RunView> {
  return viewOfRun(...(await requireRun(session, ref)));
}

/** Newest first. */
export async function listRuns(session: Session, query: RunQuery): Promise<Page<RunView>> {
  const ofKind = query.kind ? [scopeOf(session, query.kind)] : scopesOf(session);
  const scopes = ofKind.filter(({ market }) => market === (query.market ?? market));
  const kinds = scopes.map(({ calculation }) => calculation);
  const stages = kinds.flatMap(({ stages = [], periodicReports = [] }) => [...stages, ...periodicReports]);
  const markets = session.store.markets.map(({ id }) => id);
  refuseFaults(
    unknownValueFaults('market', query.market, markets, 'invalid'),
    unknownValueFaults('stage', query.stage, stages, 'invalid'),
  );
  const health = query.attention ? await Promise.all(scopes.map(runHealth)) : undefined;
  const ids = health?.flatMap(({ failed, held }) => [...failed, ...held]);
  const page = await selectRuns(session.engine.db, kinds, query, ids);
  const items = page.items.flatMap((run) =>
    scopes.filter(({ calculation }) => calculation.kind === run.kind).map((scope) => viewOfRun(scope, run)),
  );
  return { ...page, items };
}

export async function runHealth({ session, calculation }: RunScope): Promise<JobHealth> {
  const runs = await runsOfUnfinishedPeriods(session.engine.db, calculation.kind);
  return healthOf(calculation, runs, session.now);
}

/** Whether the caller may read a run's figures, or its own among them. Those who approve a held run must see it. */
export function mayExamine({ session, calculation }: RunScope, run: Run): boolean {
  if (isPeriodicReport(calculation, run)) return false;
  return run.status === 'published' || (run.status === 'held' && holdsAny(session, agentsOf(calculation)));
}

export function viewOfRun(scope: RunScope, run: Run): RunView {
  const { session, market, calculation } = scope;
  const { kind, period, options, status, step, done, total, requestedBy } = run;
  const all = holdsAny(session, analystsOf(calculation));
  const { code } = session.caller;
  return {
    id: String(run.id),
    kind,
    market,
    period,
    stage: run.task,
    options,
    title: titleOf(calculation, run),
    rerun: run.reason,
    status,
    progress: { step, done, total },
    requestedBy,
    requestedAt: run.requestedAt.toISOString(),
    frozenAt: run.frozenAt?.toISOString() ?? null,
    endedAt: run.endedAt?.toISOString() ?? null,
    errors: run.faults.filter((fault) => all || calculation.isFaultOf?.(fault, code)),
    findings: run.findings.filter(
      ({ participant }) => all || (status === 'published' && participant === code),
    ),
    // A reason may name any participant.
    hold: all ? run.hold : null,
    approval: all ? run.approval : null,
    cancellation: all ? run.cancellation : null,
    allowed: allowedOn(scope, run),
  };
}

function allowedOn(scope: RunScope, run: Run): RunView['allowed'] {
  const { session, calculation } = scope;
  const isCalculated = !isPeriodicReport(calculation, run);
  const actions = holdsAny(session, agentsOf(calculation)) ? (Object.keys(JOB_ACTIONS) as JobAction[]) : [];
  const allowed: RunView['allowed'] = actions.filter(
    (action) => allows(action, run.status) && (action !== 'hold' || (isCalculated && !run.hold)),
  );
  if (isCalculated && run.frozenAt && holdsAny(session, analystsOf(calculation))) allowed.push('export');
  if (mayExamine(scope, run)) allowed.push('examine');
  return allowed;
}
