import type { Db } from '../../../db/core/connection.ts';
import type { ResultTables } from '../../../db/core/runs/records.ts';
import type { Figure, RunContext } from '../../../schemas/core/runs/calculation.ts';
import type { JobHealth } from '../../../schemas/core/runs/lifecycle.ts';
import type { FrozenRun } from '../../../schemas/core/runs/run.ts';
import type { Session } from '../session.ts';

/** What an exported run holds besides its reference data. */
export interface ExportedInputs {
  /** Added to `run.json`. */
  manifest: object;
  files?: Record<string, Uint8Array>;
}

/** How the client reads the runs of a calculation that has tables of its own. */
export interface RunQueries extends ResultTables {
  /** Whether a run would take other inputs now, reference data aside. */
  inputsHaveChanged(db: Db, run: FrozenRun, context: RunContext): Promise<boolean>;
  exportInputs(db: Db, run: FrozenRun, context: RunContext): Promise<ExportedInputs>;
  figures?(db: Db, run: FrozenRun): Promise<Figure[]>;
  /** Lines that lead from input rows to a figure. The figure's participant may read them. */
  explain?(db: Db, run: FrozenRun, context: RunContext, figure: Figure): Promise<string[]>;
  /** What `doctor` tells the operator to look at a run with, if not its route. */
  shownBy?: string;
}

/** Work that `doctor` and the metrics watch. */
export interface JobQueue {
  /** The metrics' label. */
  name: string;
  /** Such as `registry report jobs`. */
  jobs: string;
  /** The route or command that shows one of them. */
  shownBy: string;
  healthOf(session: Session): Promise<JobHealth>;
}

/** What a market declares about runs in this layer. */
export interface RunHooks {
  /** One for each of its calculations that is not small. */
  runQueries?: RunQueries[];
  /** Its queues of work other than runs. */
  jobQueues?: JobQueue[];
}
