import type { Subject } from '../../core/cases/standing.ts';
import type { ReferenceData } from '../../core/reference.ts';
import type { JobLife } from '../../core/runs/lifecycle.ts';
import type { Month } from '../../core/time.ts';
import { NZ_ALLOCATION, STAGES, type Stage, type TimetabledStage } from './codes.ts';
import type { Trading } from './reference.ts';
import type { Carried } from './results.ts';
import type { Accepted } from './submissions.ts';
import type { PeriodicReport } from './timetable.ts';

export type Task = Stage | PeriodicReport;

export const isStage = (task: string): task is Stage => STAGES.some((stage) => stage === task);

export const JOB_STEPS = ['queued', 'calculating', 'reporting', 'publishing', 'done'] as const;

/** Points at everything that a job reads. None of it ever changes. */
export interface FrozenInputs {
  /** The time in its reports' names and headers. No two jobs have the same second. */
  reportedAt: string;
  marketVersion: number | null;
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

/** An allocation run or a periodic report. Jobs are done one at a time, in the order of their ids. */
export interface Job extends JobLife {
  task: Task;
  period: Month;
  /** For a special allocation, the stage that it stands in for. */
  replaces: TimetabledStage | null;
  /** Why it is a re-run. */
  reason: string | null;
  /** Null when the timetable asked for it. */
  requestedBy: string | null;
  requestedAt: Date;
  step: (typeof JOB_STEPS)[number];
  /** Gates while calculating, and reports while reporting. */
  done: number;
  total: number;
  frozenAt: Date | null;
}

/** Such as `Run 7, the initial allocation`, to start a sentence with. */
export const nameOfJob = ({ id, task }: Pick<Job, 'id' | 'task'>): string =>
  isStage(task) ? `Run ${id}, the ${task} allocation` : `Job ${id}, report ${task}`;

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
