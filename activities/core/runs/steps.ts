import { lockSubject } from '../../../db/core/locks.ts';
import { encodeResult, storedInputs, takeInputs } from '../../../db/core/runs/inputs.ts';
import { changeRun, findRun } from '../../../db/core/runs/runs.ts';
import { type Declared, findCalculation, isSmall } from '../../../rules/core/runs/calculations.ts';
import type { SmallCalculation } from '../../../schemas/core/runs/calculation.ts';
import type { Run } from '../../../schemas/core/runs/run.ts';
import { type Dependencies, inLockedTransaction, type Transaction } from '../transaction.ts';
import type { RunSteps } from './hooks.ts';

export interface Declaration extends Declared {
  steps: RunSteps;
}

/** A transaction on a run that is still running. */
export interface RunTransaction extends Transaction, Declaration {
  run: Run;
}

export function declarationOf({ markets }: Dependencies, kind: string): Declaration {
  const declared = findCalculation(markets, kind);
  const steps =
    declared && isSmall(declared.calculation)
      ? stepsOfSmall(declared.calculation)
      : declared?.market.runSteps?.find((each) => each.kind === kind);
  if (!declared || !steps) throw new Error(`No installed market has the steps of the calculation ${kind}.`);
  return { ...declared, steps };
}

/** Works on a run under the lock that all of its kind share. It does nothing to a run that is no longer running. */
export function onRunningRun<T>(
  dependencies: Dependencies,
  id: number,
  work: (transaction: RunTransaction) => Promise<T>,
): Promise<T | undefined> {
  return inLockedTransaction(
    dependencies,
    async (tx) => lockSubject(tx, (await findRun(tx, id))?.kind ?? ''),
    async (transaction) => {
      const run = await findRun(transaction.tx, id);
      if (run?.status !== 'running') return undefined;
      return work({ ...transaction, ...declarationOf(dependencies, run.kind), run });
    },
  );
}

/** A small calculation's inputs and result are kept in its run's row. */
function stepsOfSmall(calculation: SmallCalculation): RunSteps {
  return {
    kind: calculation.kind,
    freeze: ({ tx }, _run, context) => takeInputs(tx, calculation, context),
    async calculate({ run, context, commit }) {
      const inputs = storedInputs(calculation, run);
      const checked = await calculation.calculate(inputs, context, (done, total) => commit({ done, total }));
      if (checked.ok)
        await commit({}, (tx) => changeRun(tx, run.id, { result: encodeResult(calculation, checked.value) }));
      return checked;
    },
  };
}
