import { Context } from '@temporalio/activity';
import pMap from 'p-map';
import { inBatches } from '../../../db/core/connection.ts';
import { contextOf } from '../../../db/core/runs/inputs.ts';
import { reportsOfRun, saveReports } from '../../../db/core/runs/reports.ts';
import { advanceRun, changeRun, findRun, frozenRun } from '../../../db/core/runs/runs.ts';
import { isPeriodicReport } from '../../../rules/core/runs/calculations.ts';
import type { Draft, RunContext } from '../../../schemas/core/runs/calculation.ts';
import type { Run } from '../../../schemas/core/runs/run.ts';
import { withHeartbeat } from '../heartbeat.ts';
import type { Dependencies } from '../transaction.ts';
import { endInFailure } from './ending.ts';
import type { LongStep } from './hooks.ts';
import { writeDrafts } from './reports.ts';
import { type Declaration, declarationOf, onRunningRun } from './steps.ts';
import type { RunActivities } from './types.ts';

const REPORTS_AT_A_TIME = 8;

/** Stops a step whose run has been cancelled, or has gone on to its next step under another attempt. */
class StepIsOver extends Error {}

type Step = LongStep & Declaration;

/** The two steps that may take long. They commit as they go, and nothing is seen until the run is published. */
export function longSteps(dependencies: Dependencies): Pick<RunActivities, 'calculate' | 'writeReports'> {
  const { db, markets } = dependencies;
  // Each kind's last result. It saves calculating again when the same worker takes both steps, as it usually does.
  const calculated = new Map<string, { id: number; context: RunContext; result: unknown }>();

  async function calculate(step: Step): Promise<void> {
    const { run, context, steps, commit } = step;
    calculated.delete(run.kind);
    const checked = await steps.calculate(step);
    if (!checked.ok) return onRunningRun(dependencies, run.id, (each) => endInFailure(each, checked.faults));
    await commit({}, (tx) => changeRun(tx, run.id, { step: 'reporting', done: 0, total: 0 }));
    calculated.set(run.kind, { id: run.id, context, result: checked.value });
  }

  async function resultOf(step: Step): Promise<unknown> {
    const { run, steps, commit } = step;
    const kept = calculated.get(run.kind);
    calculated.delete(run.kind);
    if (kept?.id === run.id) return kept.result;
    // The progress that is shown now is that of the reports.
    const again = await steps.calculate({ ...step, commit: (_, save) => commit({}, save) });
    if (!again.ok) throw new Error(again.faults[0]?.message);
    return again.value;
  }

  async function checkAndDraft(step: Step): Promise<Draft[]> {
    const { run, context, calculation, steps, commit } = step;
    if (isPeriodicReport(calculation, run)) return (await steps.draftPeriodicReport?.(step)) ?? [];
    const result = await resultOf(step);
    const findings = calculation.check?.(result, context) ?? [];
    await commit({}, (tx) => changeRun(tx, run.id, { findings }));
    return calculation.draftReports(result, context);
  }

  async function writeReports(step: Step): Promise<void> {
    const { run, context, commit } = step;
    const drafts = await checkAndDraft(step);
    const written = new Set((await reportsOfRun(db, run.id)).map(({ name }) => name));
    let done = written.size;
    const unwritten = drafts.filter(({ name }) => !written.has(name));
    await whileSaving(inBatches(unwritten, REPORTS_AT_A_TIME), async (batch) => {
      const reports = await writeDrafts(step, batch, context);
      done += batch.length;
      await commit({ done, total: drafts.length }, (tx) => saveReports(tx, run.id, reports));
    });
  }

  async function take(id: number, name: Run['step'], work: (step: Step) => Promise<void>): Promise<void> {
    const run = await frozenRun(db, id);
    if (run?.step !== name || run.status !== 'running') return;
    const kept = calculated.get(run.kind);
    const context = kept?.id === id ? kept.context : await contextOf(db, markets, run);
    const commit: LongStep['commit'] = ({ done, total }, save) =>
      db.transaction(async (tx) => {
        // An attempt that Temporal has given up on may still be going, and must not add to a run that has ended.
        if (!(await advanceRun(tx, run, done, total))) throw new StepIsOver();
        await save?.(tx);
      });
    await work({ ...declarationOf(dependencies, run.kind), db, run, context, commit }).catch((error) => {
      if (!(error instanceof StepIsOver)) throw error;
    });
  }

  return {
    calculate: (id) =>
      withHeartbeat(async () => {
        await take(id, 'calculating', calculate);
        return (await findRun(db, id))?.status === 'running';
      }),
    writeReports: (id) => withHeartbeat(() => take(id, 'reporting', writeReports)),
  };
}

/** Works on the next item while the database takes the last, and stops between items if the worker is stopping. */
export function whileSaving<T>(items: Iterable<T>, work: (item: T) => Promise<void>): Promise<unknown> {
  return pMap(items, work, { concurrency: 2, signal: Context.current().cancellationSignal });
}
