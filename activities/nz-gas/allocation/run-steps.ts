import { inBatches } from '../../../db/core/connection.ts';
import { deleteStageHold, findStageHold } from '../../../db/nz-gas/allocation/holds.ts';
import {
  addIncidents,
  deleteIncidentsFoundBy,
  takeUnreportedIncidents,
} from '../../../db/nz-gas/allocation/incidents.ts';
import { loadEarlier, loadRunInputs } from '../../../db/nz-gas/allocation/inputs.ts';
import { discardResults, savedGates, saveGates } from '../../../db/nz-gas/allocation/results.ts';
import { allocateGate } from '../../../rules/nz-gas/allocation/calculation/gate.ts';
import { type MonthAllocation, prepareRun } from '../../../rules/nz-gas/allocation/calculation/month.ts';
import { resultOf } from '../../../rules/nz-gas/allocation/calculation/totals.ts';
import { incidentsOfRun } from '../../../rules/nz-gas/allocation/cycle/incidents.ts';
import { earlierRuns } from '../../../rules/nz-gas/allocation/history.ts';
import { incidentReport } from '../../../rules/nz-gas/allocation/reports/compliance.ts';
import { factsOf, type Run, runOf } from '../../../rules/nz-gas/allocation/reports/run.ts';
import type { Checked } from '../../../schemas/core/faults.ts';
import { NZ_ALLOCATION, type Stage } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { FrozenJob, Job } from '../../../schemas/nz-gas/allocation/job.ts';
import type { LongStep, RunSteps } from '../../core/runs/hooks.ts';
import { whileSaving } from '../../core/runs/long-steps.ts';
import { visitCycle } from './cycle.ts';
import { freeze } from './freeze.ts';
import { draftPeriodicReport } from './periodic-reports.ts';

const GATES_AT_A_TIME = 25;

type StageRun = Job & { task: Stage };

export const allocationSteps: RunSteps<Run> = {
  kind: NZ_ALLOCATION,
  freeze,
  calculate,
  draftPeriodicReport,
  discard: discardResults,
  standingHold: (tx, { period, task }: StageRun) => findStageHold(tx, period, task),

  async updateCase(transaction, { period, task, status }: StageRun, note) {
    if (status === 'published') await deleteStageHold(transaction.tx, period, task);
    const missed = status === 'failed' && task !== 'special';
    const late = missed ? { duty: `${task}Allocation` as const, by: transaction.now } : undefined;
    await visitCycle(transaction, period, { note, late });
  },

  /** GAR120 is written last, so that it can tell of this very run being late. */
  async lastReports({ tx, store: { refData } }, { id, period, reportedAt: at }) {
    const incidents = await takeUnreportedIncidents(tx, id);
    return incidents.length > 0 ? [incidentReport({ period, at, refData }, incidents)] : [];
  },
};

/** The month's allocation, with each batch of gates saved while the next is worked out. */
async function calculate({ db, run: job, context, commit }: LongStep<FrozenJob>): Promise<Checked<Run>> {
  const prepared = prepareRun(await loadRunInputs(db, job, context.refData));
  if (!prepared.ok) return prepared;
  const { setting, gates: inputs } = prepared.value;
  const saved = await savedGates(db, job.id);
  const month: MonthAllocation = { ...prepared.value, gates: [] };
  await whileSaving(inBatches(inputs, GATES_AT_A_TIME), (batch) => {
    const gates = batch.map(allocateGate);
    const done = month.gates.push(...gates);
    const results = gates.filter(({ gate }) => !saved.has(gate.code)).map((gate) => resultOf(setting, gate));
    return commit({ done, total: inputs.length }, (tx) => saveGates(tx, job.id, results));
  });
  const earlier = await loadEarlier(db, earlierRuns(job.inputs.published, job.period));
  const run = runOf(month, factsOf(context, earlier));
  await commit({}, async (tx) => {
    await deleteIncidentsFoundBy(tx, job.id);
    await addIncidents(tx, incidentsOfRun(run), job.id);
  });
  return { ok: true, value: run };
}
