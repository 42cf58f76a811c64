import { addSeconds } from 'date-fns/addSeconds';
import { max } from 'date-fns/max';
import { changeRun, lastReportedAt, limitStepStatements, oldestRunning } from '../../../db/core/runs/runs.ts';
import { currentMarketVersion } from '../../../db/core/store/store.ts';
import { isPeriodicReport } from '../../../rules/core/runs/calculations.ts';
import { RUN_FAULTS } from '../../../schemas/core/runs/faults.ts';
import { withHeartbeat } from '../heartbeat.ts';
import type { Dependencies } from '../transaction.ts';
import { endInFailure, faultsOfCause, publishOrHold } from './ending.ts';
import { longSteps } from './long-steps.ts';
import { onRunningRun, type RunTransaction } from './steps.ts';
import type { RunActivities } from './types.ts';

export function runActivities(dependencies: Dependencies): RunActivities {
  const shortStep = (work: (transaction: RunTransaction) => Promise<void>) => (id: number) =>
    withHeartbeat(() =>
      onRunningRun(dependencies, id, async (transaction) => {
        await limitStepStatements(transaction.tx);
        await work(transaction);
      }),
    );

  return {
    async nextJob(kind) {
      const run = await oldestRunning(dependencies.db, kind);
      return run ? { id: run.id, task: run.task } : null;
    },
    freezeInputs: shortStep(freezeInputs),
    ...longSteps(dependencies),
    publish: shortStep(publishOrHold),
    async noteFailedAttempt(id, cause) {
      const faults = faultsOfCause(RUN_FAULTS.attemptFailed, cause);
      return Boolean(await onRunningRun(dependencies, id, ({ tx }) => changeRun(tx, id, { faults })));
    },
    abandon: (id, cause) =>
      onRunningRun(dependencies, id, (transaction) =>
        endInFailure(transaction, faultsOfCause(RUN_FAULTS.runFailed, cause)),
      ),
  };
}

/** Notes, once, exactly what a run will read. Whatever arrives afterwards is for the next. */
async function freezeInputs(transaction: RunTransaction): Promise<void> {
  const { tx, store, now, run, calculation, steps } = transaction;
  if (run.step !== 'queued') return;
  const { period, task, options } = run;
  const last = await lastReportedAt(tx, run.kind);
  const at = max([now, last ? addSeconds(last, 1) : now]);
  await changeRun(tx, run.id, {
    inputs: await steps.freeze(transaction, run, {
      period,
      stage: task,
      options,
      refData: store.refData,
      at,
    }),
    marketVersion: await currentMarketVersion(tx),
    frozenAt: now,
    reportedAt: at,
    step: isPeriodicReport(calculation, run) ? 'reporting' : 'calculating',
  });
}
