import type { Fault } from '../faults.ts';
import type { RunFinding } from './findings.ts';
import type { RunOptions } from './kind.ts';
import type { Decision, JobStatus } from './lifecycle.ts';

export const RUN_STEPS = ['queued', 'calculating', 'reporting', 'publishing', 'done'] as const;

/** What is asked for. */
export interface Trigger<Task = string | null, Options = RunOptions> {
  period: string;
  /** Its stage, or the code of a periodic report. Null if its calculation has no stages. */
  task: Task;
  options: Options;
  /** Why it is a re-run. */
  reason: string | null;
}

/** The runs of a kind are done one at a time, in the order of their ids. */
export interface Run<Task = string | null, Options = RunOptions> extends Trigger<Task, Options> {
  id: number;
  kind: string;
  /** Null when a timetable asked for it. */
  requestedBy: string | null;
  requestedAt: Date;
  status: JobStatus;
  step: (typeof RUN_STEPS)[number];
  /** Progress within the step. */
  done: number;
  total: number;
  frozenAt: Date | null;
  /** Why it failed or, while it is running, why its last attempt did. */
  faults: Fault[];
  findings: RunFinding[];
  /** Why it waits, or will wait, for approval. */
  hold: Decision | null;
  heldAt: Date | null;
  approval: Decision | null;
  cancellation: Decision | null;
  endedAt: Date | null;
}

/** What a run has once it has taken its inputs. None of it ever changes. */
export interface Frozen<Inputs = unknown> {
  /** A small calculation's inputs, or what points at a large one's, as JSON. */
  inputs: Inputs;
  /** The version of the reference data. */
  marketVersion: number | null;
  /** The time in its reports' names and headers. */
  reportedAt: Date;
}

export type FrozenRun = Run & Frozen;
