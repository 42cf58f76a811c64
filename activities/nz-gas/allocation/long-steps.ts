import { Context } from '@temporalio/activity';
import pMap from 'p-map';
import type { Db } from '../../../db/core/connection.ts';
import { inBatches } from '../../../db/core/connection.ts';
import { compress } from '../../../db/core/mailbox/documents.ts';
import { addIncidents, deleteIncidentsFoundBy } from '../../../db/nz-gas/allocation/incidents.ts';
import { loadEarlier, loadRunInputs } from '../../../db/nz-gas/allocation/inputs.ts';
import {
  advanceJob,
  type FrozenJob,
  findJob,
  frozenJob,
  updateJob,
} from '../../../db/nz-gas/allocation/jobs.ts';
import { reportsOfJob, saveReports } from '../../../db/nz-gas/allocation/reports.ts';
import { savedGates, saveGates } from '../../../db/nz-gas/allocation/results.ts';
import { allocateGate } from '../../../rules/nz-gas/allocation/calculation/gate.ts';
import {
  allocateMonth,
  type MonthAllocation,
  prepareRun,
} from '../../../rules/nz-gas/allocation/calculation/month.ts';
import { resultOf } from '../../../rules/nz-gas/allocation/calculation/totals.ts';
import { checkRun } from '../../../rules/nz-gas/allocation/checks.ts';
import { incidentsOfRun } from '../../../rules/nz-gas/allocation/cycle/incidents.ts';
import { earlierRuns } from '../../../rules/nz-gas/allocation/history.ts';
import type { Draft } from '../../../rules/nz-gas/allocation/reports/draft.ts';
import { reportsOf } from '../../../rules/nz-gas/allocation/reports/index.ts';
import { runOf } from '../../../rules/nz-gas/allocation/reports/run.ts';
import type { Stage } from '../../../schemas/nz-gas/allocation/codes.ts';
import { isStage } from '../../../schemas/nz-gas/allocation/job.ts';
import { withHeartbeat } from '../../core/heartbeat.ts';
import type { Dependencies } from '../../core/transaction.ts';
import { endInFailure } from './failure.ts';
import { asAgent } from './locking.ts';
import { periodicReports } from './periodic-reports.ts';
import type { NzAllocationJobActivities } from './types.ts';

const GATES_AT_A_TIME = 25;
const REPORTS_AT_A_TIME = 8;

/** Stops a step whose job has been cancelled, or has gone on to its next step under another attempt. */
class StepIsOver extends Error {}

/** The two steps that take seconds. They commit as they go, and nothing is seen until the job is published. */
export function longSteps(
  dependencies: Dependencies,
): Pick<NzAllocationJobActivities, 'calculate' | 'writeReports'> {
  const { db } = dependencies;
  // Saves working the month out again when the same worker takes both steps, as it usually does.
  let calculated: { id: number; month: MonthAllocation } | undefined;

  async function calculate(job: FrozenJob): Promise<void> {
    calculated = undefined;
    const prepared = prepareRun(await loadRunInputs(db, job));
    if (!prepared.ok)
      return asAgent(dependencies, (transaction) => endInFailure(transaction, job.id, prepared.faults));
    const { setting, gates: inputs } = prepared.value;
    const saved = await savedGates(db, job.id);
    const month: MonthAllocation = { ...prepared.value, gates: [] };
    await whileSaving(inBatches(inputs, GATES_AT_A_TIME), (batch) => {
      const gates = batch.map(allocateGate);
      const done = month.gates.push(...gates);
      const results = gates
        .filter(({ gate }) => !saved.has(gate.code))
        .map((gate) => resultOf(setting, gate));
      return commit(job, { done, total: inputs.length }, (tx) => saveGates(tx, job.id, results));
    });
    await commit(job, {}, (tx) => updateJob(tx, job.id, { step: 'reporting', done: 0, total: 0 }));
    calculated = { id: job.id, month };
  }

  async function runReports(job: FrozenJob, stage: Stage): Promise<Draft[]> {
    const kept = calculated?.id === job.id && { ok: true as const, value: calculated.month };
    calculated = undefined;
    const month = kept || allocateMonth(await loadRunInputs(db, job));
    if (!month.ok) throw new Error(month.faults[0]?.message);
    const earlier = await loadEarlier(db, earlierRuns(job.inputs.published, job.period));
    const run = runOf(month.value, {
      stage,
      replaces: job.replaces,
      at: new Date(job.inputs.reportedAt),
      earlier,
    });
    const findings = checkRun(run);
    await commit(job, {}, async (tx) => {
      await updateJob(tx, job.id, { findings });
      await deleteIncidentsFoundBy(tx, job.id);
      await addIncidents(tx, incidentsOfRun(run), job.id);
    });
    return reportsOf(run);
  }

  async function writeReports(job: FrozenJob): Promise<void> {
    const drafts = isStage(job.task)
      ? await runReports(job, job.task)
      : await periodicReports(db, job, job.task);
    const written = new Set((await reportsOfJob(db, job.id)).map(({ name }) => name));
    let done = written.size;
    const unwritten = drafts.filter(({ name }) => !written.has(name));
    await whileSaving(inBatches(unwritten, REPORTS_AT_A_TIME), async (batch) => {
      const reports = await pMap(
        batch,
        async (draft) => ({ ...draft, gzipped: await compress(draft.write()) }),
        { concurrency: 1 },
      );
      done += batch.length;
      await commit(job, { done, total: drafts.length }, (tx) => saveReports(tx, job.id, reports));
    });
  }

  function commit(
    job: FrozenJob,
    progress: { done?: number; total?: number },
    save: (tx: Db) => Promise<void>,
  ): Promise<void> {
    return db.transaction(async (tx) => {
      // An attempt that Temporal has given up on may still be going, and must not add to a job that has ended.
      if (!(await advanceJob(tx, job, progress))) throw new StepIsOver();
      await save(tx);
    });
  }

  async function step(
    id: number,
    name: FrozenJob['step'],
    work: (job: FrozenJob) => Promise<void>,
  ): Promise<void> {
    const job = await frozenJob(db, id);
    if (job?.step !== name || job.status !== 'running') return;
    await work(job).catch((error) => {
      if (!(error instanceof StepIsOver)) throw error;
    });
  }

  return {
    calculate: (id) =>
      withHeartbeat(async () => {
        await step(id, 'calculating', calculate);
        return (await findJob(db, id))?.status === 'running';
      }),
    writeReports: (id) => withHeartbeat(() => step(id, 'reporting', writeReports)),
  };
}

/** Works on the next item while the database takes the last, and stops between items if the worker is stopping. */
function whileSaving<T>(items: Iterable<T>, work: (item: T) => Promise<void>): Promise<unknown> {
  return pMap(items, work, { concurrency: 2, signal: Context.current().cancellationSignal });
}
