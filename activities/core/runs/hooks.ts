import type { Db } from '../../../db/core/connection.ts';
import type { ResultTables, RunNote } from '../../../db/core/runs/records.ts';
import type { Checked } from '../../../schemas/core/faults.ts';
import type { Draft, RunContext } from '../../../schemas/core/runs/calculation.ts';
import type { Decision } from '../../../schemas/core/runs/lifecycle.ts';
import type { FrozenRun, Run } from '../../../schemas/core/runs/run.ts';
import type { Transaction } from '../transaction.ts';

/** What a step that commits in batches is given. */
export interface LongStep<R extends FrozenRun = FrozenRun> {
  db: Db;
  run: R;
  context: RunContext;
  /** Saves a batch with its progress. It ends the step if the run has been cancelled meanwhile. */
  commit(progress: { done?: number; total?: number }, save?: (tx: Db) => Promise<unknown>): Promise<void>;
}

/** The steps of a calculation that keeps its inputs and results in tables of its own. Each may be repeated. */
export interface RunSteps<Result = unknown> extends ResultTables {
  /** Gives JSON that points at what the run will read, such as ids or a cut-off time. */
  freeze(transaction: Transaction, run: Run, context: RunContext): Promise<object>;
  /** Loads what was frozen, calculates, and saves whatever an earlier attempt has not. */
  calculate(step: LongStep): Promise<Checked<Result>>;
  draftPeriodicReport?(step: LongStep): Promise<Draft[]>;
  /** A hold that was placed before the run was triggered. */
  standingHold?(tx: Db, run: Run): Promise<Decision | undefined>;
  /** Updates the run's case in the transaction that holds, publishes or fails it, instead of waking its workflow. */
  updateCase?(transaction: Transaction, run: Run, note?: RunNote): Promise<void>;
  /** Reports that are drafted in the transaction that publishes. */
  lastReports?(transaction: Transaction, run: FrozenRun): Promise<Draft[]>;
}

/** What a market declares about runs in this layer. */
export interface RunStepHooks {
  /** One for each of its calculations that is not small. */
  runSteps?: RunSteps[];
}
