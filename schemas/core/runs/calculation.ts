import type { z } from 'zod';
import type { Subject } from '../cases/standing.ts';
import type { Checked, Fault } from '../faults.ts';
import type { ReferenceData } from '../reference.ts';
import type { RunFinding } from './findings.ts';
import type { RunKind, RunOptions } from './kind.ts';
import type { Run, Trigger } from './run.ts';

/** The run that is being worked out. All of it is the same whenever the run is reproduced. */
export interface RunContext {
  period: string;
  stage: string | null;
  options: RunOptions;
  /** As it stood when the run took its inputs. */
  refData: ReferenceData;
  /** When it took its inputs, for its reports' names and headers. No two runs of a kind have the same second. */
  at: Date;
}

/** Records how far a long calculation has got. Awaiting it also lets the worker's other work go on. */
export type Progress = (done: number, total: number) => Promise<void>;

/** A report that has yet to be written. */
export interface Draft {
  code: string;
  /** The file's name, which is unique in its run. */
  name: string;
  /** Participants' codes. Unless they are given, it goes to everyone in its code's audience. */
  recipients?: string[];
  /** Gives the whole file. A large one yields its body in pieces, and returns the head that goes before them. */
  write(): string | Generator<Uint8Array, string>;
}

/** One number in a run's result, which can be explained, and compared with another run's. */
export interface Figure {
  /** Identifies it in every run, such as `TST00100 RETA`. */
  name: string;
  /** Who sees it besides the analysts. */
  participant: string | null;
  /** An exact decimal. */
  value: string;
  unit: string;
}

/** A folder given to `linepack calculate`. Reading a file that is missing or faulty ends the command. */
export interface InputFolder {
  name: string;
  /** Every file but `market.json`, sorted, and relative to the folder. */
  paths: string[];
  /** It was exported from a store, and so has a `run.json`. */
  isExport: boolean;
  read(path: string): Promise<Buffer>;
  readJson<T>(path: string, schema: z.ZodType<T>): Promise<T>;
  warn(warning: string | Fault): void;
}

/** How a calculation works on a folder of the market's own files. */
export interface FolderReader<Inputs, Result> {
  /** The periods to calculate, in order, when the command names none. */
  periods?(folder: InputFolder): Promise<string[]>;
  /** `previous` is the result of the period before, when the command works through several. */
  read(folder: InputFolder, run: RunContext, previous: Result | undefined): Promise<Checked<Inputs>>;
  /** Reports that a store would write as it publishes. */
  lastReports?(result: Result): Draft[];
  /** A sentence on what was calculated. */
  summarise?(result: Result, folder: InputFolder): string;
}

/**
 * What a market supplies for its runs; the core owns their life. Its functions do no I/O of their own.
 * One that is not a `SmallCalculation` has tables of its own, and supplies `RunSteps` and `RunQueries` for them.
 */
export interface Calculation<Inputs = unknown, Result = unknown> extends RunKind {
  /** Faults fail the run at once. It may be async, to report progress or to import a heavy library. */
  calculate(inputs: Inputs, run: RunContext, progress: Progress): Checked<Result> | Promise<Checked<Result>>;
  check?(result: Result, run: RunContext): RunFinding[];
  /** Whether a run with findings waits for approval. Unless this is given, it does. */
  holdsOnFindings?(refData: ReferenceData, now: Date): boolean;
  draftReports(result: Result, run: RunContext): Draft[];
  /** Why a run may not be triggered. `runs` are its period's, oldest first. */
  triggerFaults?(trigger: Trigger, runs: Run[], now: Date): Fault[];
  /** Whether a failed run's fault is about one participant alone, who may then see it. */
  isFaultOf?(fault: Fault, participant: string): boolean;
  /** The case whose timeline tells of a run, and whose workflow is woken when the run's status changes. */
  caseOf?(run: Pick<Run, 'period' | 'options'>): Subject & { id: string };
  /** Without this, a folder that was not exported gives its inputs as `inputs.json`. */
  folder?: FolderReader<Inputs, Result>;
  /** The workflow that takes its runs, if it has one of its own. */
  queue?: Subject;
}

export interface AcceptedMessage<Body> {
  id: number;
  type: string;
  subject: string | null;
  sender: string;
  /** ISO 8601. */
  receivedAt: string;
  body: Body;
}

/** What a small calculation can read as it freezes its inputs. */
export interface RunSource {
  /** The accepted messages of a process, or of one of its subjects, in order of receipt. */
  accepted<Body>(kind: string, subject?: string): Promise<AcceptedMessage<Body>[]>;
  /** The result of the latest published run of a period, of this calculation or another. */
  published<Result>(
    calculation: SmallCalculation<unknown, Result>,
    period: string,
    options?: RunOptions,
  ): Promise<Result | undefined>;
}

/** A calculation whose inputs and result the core keeps as JSON. It needs no tables, activities or workflows. */
export interface SmallCalculation<Inputs = unknown, Result = unknown> extends Calculation<Inputs, Result> {
  /** These two read the JSON back. A layout's schema will do, and a `z.codec` can keep a `bigint`. */
  inputs: z.ZodType<Inputs>;
  result: z.ZodType<Result>;
  freeze(source: RunSource, run: RunContext): Promise<Inputs>;
  figures?(result: Result): Figure[];
  /** Lines that lead from input rows to a figure. The figure's participant may read them. */
  explain?(figure: Figure, inputs: Inputs, run: RunContext): string[];
}

/** What a market declares about runs, in every layer. */
export interface MarketCalculations {
  calculations?: (Calculation | SmallCalculation)[];
}
