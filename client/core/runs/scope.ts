import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../../../db/core/connection.ts';
import { lockSubject } from '../../../db/core/locks.ts';
import { storedInputs, storedResult, takeInputs } from '../../../db/core/runs/inputs.ts';
import { noteOnCase } from '../../../db/core/runs/records.ts';
import { findRun } from '../../../db/core/runs/runs.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { unknownValueFaults } from '../../../rules/core/reference/filters.ts';
import { agentsOf, analystsOf, calculationsOf, isSmall } from '../../../rules/core/runs/calculations.ts';
import { OPERATOR, type Role } from '../../../schemas/core/participants.ts';
import type { Calculation, SmallCalculation } from '../../../schemas/core/runs/calculation.ts';
import type { Decision } from '../../../schemas/core/runs/lifecycle.ts';
import type { Run } from '../../../schemas/core/runs/run.ts';
import { audit } from '../access/audit.ts';
import { ringForRelay } from '../engine.ts';
import type { ClientMarket } from '../market.ts';
import { Refusal } from '../refusal.ts';
import { inMarket, requireRole, type Session, whoIs } from '../session.ts';
import type { RunQueries } from './hooks.ts';

/** A caller's dealings with one calculation. The session has the roles of the calculation's market. */
export interface RunScope {
  session: Session;
  market: string;
  calculation: Calculation;
  queries: RunQueries;
}

/** A run's id. Given with a kind, it finds no run of another kind. */
export type RunRef = number | { id: number; kind: string };

/** One for each calculation that the store runs. */
export function scopesOf(session: Session): RunScope[] {
  return calculationsOf(session.store.markets).map(({ market, calculation }) => {
    const queries = isSmall(calculation)
      ? queriesOfSmall(calculation)
      : market.runQueries?.find(({ kind }) => kind === calculation.kind);
    if (!queries) throw new Error(`${market.id} declares no runQueries for ${calculation.kind}.`);
    return { session: inMarket(session, market.id), market: market.id, calculation, queries };
  });
}

/** The roles that are agents, and those that are analysts, of any of the markets' calculations. */
export function rolesOfRuns(markets: readonly ClientMarket[]): Record<'agents' | 'analysts', Role[]> {
  const kinds = calculationsOf(markets).map(({ calculation }) => calculation);
  return {
    agents: distinct([OPERATOR, ...kinds.flatMap(agentsOf)]),
    analysts: distinct([OPERATOR, ...kinds.flatMap(analystsOf)]),
  };
}

export function scopeOf(session: Session, kind: string): RunScope {
  const scopes = scopesOf(session);
  const scope = scopes.find(({ calculation }) => calculation.kind === kind);
  if (scope) return scope;
  const known = scopes.map(({ calculation }) => calculation.kind);
  throw new Refusal('invalid', unknownValueFaults('kind', kind, known, 'invalid'));
}

export async function requireRun(session: Session, ref: RunRef): Promise<[RunScope, Run]> {
  const { id, kind } = typeof ref === 'number' ? { id: ref, kind: undefined } : ref;
  const run = await findRun(session.engine.db, id);
  if (!run || run.kind !== (kind ?? run.kind)) throw Refusal.because('notFound', `run ${id}`);
  return [scopeOf(session, run.kind), run];
}

/** Changes a calculation's runs in one transaction, under the lock that a run's first and last steps take. */
export async function asAgent<T>(
  { session, calculation }: RunScope,
  work: (tx: Db) => Promise<T>,
): Promise<T> {
  requireRole(session, agentsOf(calculation));
  const result = await session.engine.db.transaction(async (tx) => {
    await lockSubject(tx, calculation.kind);
    return work(tx);
  });
  ringForRelay(session.engine);
  return result;
}

export function decisionOf(session: Session, reason: string): Decision {
  return { by: whoIs(session), at: session.now.toISOString(), reason };
}

/** Puts what the caller did in the audit log, and on the timeline of the run's case. */
export async function recordAction(
  tx: Db,
  { session, calculation }: RunScope,
  run: Pick<Run, 'period' | 'options'>,
  { type, summary }: { type: string; summary: string },
): Promise<void> {
  await noteOnCase(tx, calculation, run, { at: session.now, type, actor: whoIs(session), summary });
  const about = calculation.caseOf?.(run).id ?? `${calculation.kind} ${run.period}`;
  await audit(tx, session, `${about}: ${summary}`);
}

function queriesOfSmall(calculation: SmallCalculation): RunQueries {
  return {
    kind: calculation.kind,
    async inputsHaveChanged(db, run, context) {
      const now = JSON.stringify(await takeInputs(db, calculation, context));
      return !isDeepStrictEqual(JSON.parse(now), run.inputs);
    },
    exportInputs: async (_db, run) => ({ manifest: run.inputs as object }),
    figures: async (db, { id }) => calculation.figures?.(await storedResult(db, calculation, id)) ?? [],
    explain: async (_db, run, context, figure) =>
      calculation.explain?.(figure, storedInputs(calculation, run), context) ?? [],
  };
}
