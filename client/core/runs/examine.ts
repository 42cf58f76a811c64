import { zipSync } from 'fflate';
import { contextOf } from '../../../db/core/runs/inputs.ts';
import { frozenRun } from '../../../db/core/runs/runs.ts';
import { analystsOf, isPeriodicReport } from '../../../rules/core/runs/calculations.ts';
import { compareFigures } from '../../../rules/core/runs/compare.ts';
import type { Download } from '../../../schemas/core/files.ts';
import { listsOf } from '../../../schemas/core/market.ts';
import type { Explanation, FigureChange } from '../../../schemas/core/runs/api.ts';
import type { Figure } from '../../../schemas/core/runs/calculation.ts';
import { MANIFEST_NAME, type Manifest, REFERENCE_NAME } from '../../../schemas/core/runs/manifest.ts';
import type { FrozenRun } from '../../../schemas/core/runs/run.ts';
import { Refusal } from '../refusal.ts';
import { holdsAny, requireRole, type Session } from '../session.ts';
import { type RunRef, type RunScope, requireRun } from './scope.ts';
import { mayExamine } from './views.ts';

/** A run whose results the caller may read. */
export async function examinedRun(session: Session, ref: RunRef): Promise<[RunScope, FrozenRun]> {
  const [scope, { id }] = await requireRun(session, ref);
  const run = await frozenRun(session.engine.db, id);
  if (run && mayExamine(scope, run)) return [scope, run];
  throw Refusal.because('notFound', `run ${id} is not a published ${scope.calculation.name}`);
}

export async function listFigures(session: Session, ref: RunRef): Promise<Figure[]> {
  return figuresOf(...(await examinedRun(session, ref)));
}

export async function explainFigure(session: Session, ref: RunRef, name: string): Promise<Explanation> {
  const { db, markets } = session.engine;
  const [scope, run] = await examinedRun(session, ref);
  const figure = (await figuresOf(scope, run)).find((each) => each.name === name);
  if (!figure) throw Refusal.because('notFound', `that figure of run ${run.id}`);
  const steps = await scope.queries.explain?.(db, run, await contextOf(db, markets, run), figure);
  return { ...figure, steps: steps ?? [] };
}

/** How a run's figures differ from those of another of its kind. */
export async function compareRuns(session: Session, ref: RunRef, otherId: number): Promise<FigureChange[]> {
  const [scope, run] = await examinedRun(session, ref);
  const before = await listFigures(session, { id: otherId, kind: run.kind });
  return compareFigures(before, await figuresOf(scope, run));
}

/** A ZIP of all that a run read, failed or not, from which `linepack calculate` reproduces it. */
export async function exportRun(session: Session, ref: RunRef): Promise<Download> {
  const { db, markets } = session.engine;
  const [{ session: within, market, calculation, queries }, { id }] = await requireRun(session, ref);
  requireRole(within, analystsOf(calculation));
  const run = await frozenRun(db, id);
  if (!run || isPeriodicReport(calculation, run))
    throw Refusal.because('notFound', `the inputs of run ${id}, which is still queued or only a report`);
  const { kind, period, task: stage, options, reportedAt } = run;
  const context = await contextOf(db, markets, run);
  const { manifest, files } = await queries.exportInputs(db, run, context);
  const head: Manifest = { format: 1, kind, period, stage, ...options, reportedAt: reportedAt.toISOString() };
  // An analyst of one market may not read another's lists.
  const lists = listsOf(markets.filter((each) => each.id === market));
  const refData = Object.fromEntries(Object.entries(context.refData).filter(([list]) => list in lists));
  const contents = {
    [REFERENCE_NAME]: Buffer.from(`${JSON.stringify(refData, null, 1)}\n`),
    [MANIFEST_NAME]: Buffer.from(`${JSON.stringify({ ...head, ...manifest })}\n`),
    ...files,
  };
  const name = [calculation.name, period, stage ?? [], 'run', id].flat().join('-');
  return { name: `${name}.zip`, content: zipSync(contents, { level: 1 }) };
}

/** An analyst sees every figure, and anyone else only its own. */
async function figuresOf({ session, calculation, queries }: RunScope, run: FrozenRun): Promise<Figure[]> {
  const all = holdsAny(session, analystsOf(calculation));
  const figures = (await queries.figures?.(session.engine.db, run)) ?? [];
  return figures.filter(({ participant }) => all || participant === session.caller.code);
}
