import type { Subject } from '../../core/cases/standing.ts';
import type { ReferenceData } from '../../core/reference.ts';
import type { Frozen, Run } from '../../core/runs/run.ts';
import type { Month } from '../../core/time.ts';
import { NZ_ALLOCATION, STAGES, type Stage, type TimetabledStage } from './codes.ts';
import type { Trading } from './reference.ts';
import type { Carried, Earlier } from './results.ts';
import type { Accepted } from './submissions.ts';
import type { PeriodicReport } from './timetable.ts';

export type Task = Stage | PeriodicReport;

export const isStage = (task: string | null): task is Stage => STAGES.some((stage) => stage === task);

/** Points at everything that a job reads. None of it ever changes. */
export interface FrozenInputs {
  registerTrading: Trading[];
  /** Message ids, in order of receipt. */
  submissions: number[];
  /** The month before's latest run or, if it has none, its submissions. */
  previousRun: number | null;
  previousSubmissions: number[];
  /** The runs published by then, oldest first, as far back as reports look. */
  published: PublishedRun[];
}

export interface PublishedRun {
  id: number;
  period: Month;
  stage: Stage;
  replaces: TimetabledStage | null;
  publishedAt: string;
}

export interface EarlierRuns {
  year: PublishedRun[];
  twoYears: PublishedRun[];
  initial: PublishedRun | undefined;
  last: PublishedRun | undefined;
}

/** What a run's frozen inputs point at. */
export interface RunInputs {
  period: Month;
  refData: ReferenceData;
  registerTrading: Trading[];
  submissions: Accepted[];
  previous: Carried[] | null;
  previousSubmissions: Accepted[];
}

/** With what its reports take from earlier runs. */
export interface AllocationInputs extends RunInputs {
  earlier: Earlier;
}

/** An allocation run or a periodic report. A special allocation may name the stage that it `replaces`. */
export type Job = Run<Task, { replaces?: TimetabledStage }>;
export type FrozenJob = Job & Frozen<FrozenInputs>;

/** A breach or an anomaly, for the industry body (GAR120). */
export interface Incident {
  at: Date;
  period: Month;
  participant: string;
  type: string;
  detail: string;
}

/** The workflow that opens cycles and queues what is due, and the one that works through the queue. */
export const TIMETABLE: Subject = { kind: `${NZ_ALLOCATION}-timetable`, subject: 'market' };
export const QUEUE: Subject = { kind: `${NZ_ALLOCATION}-queue`, subject: 'market' };

export type CycleStage = Stage | 'closed';
