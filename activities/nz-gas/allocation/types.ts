import type { Standing } from '../../../schemas/core/cases/standing.ts';
import type { CycleStage, Task } from '../../../schemas/nz-gas/allocation/job.ts';
import type { DutyType } from '../../../schemas/nz-gas/allocation/timetable.ts';

export interface NzAllocationCycleActivities {
  applySubmission(period: string, messageId: number): Promise<Standing<CycleStage>>;
  readCycle(period: string): Promise<Standing<CycleStage>>;
  /** Applies what has been received, then flags whoever has not met one kind of duty. */
  recordLate(period: string, duty: DutyType, firedAt: number): Promise<Standing<CycleStage>>;
  /** Queues the month's run, behind any other month's that fell due before it. */
  queueRun(period: string, firedAt: number): Promise<Standing<CycleStage>>;
  /** Opens the cycle of each month that has ended, and queues the runs and reports that are due. */
  followTimetable(): Promise<void>;
}

/** The steps of a job. Each skips what an earlier attempt has done. */
export interface NzAllocationJobActivities {
  nextJob(): Promise<{ id: number; task: Task } | null>;
  determineAnnualFactors(id: number): Promise<void>;
  freezeInputs(id: number): Promise<void>;
  /** False if the inputs cannot be allocated. The run has then failed, and says why. */
  calculate(id: number): Promise<boolean>;
  /** Also checks a run's results against the limits. */
  writeReports(id: number): Promise<void>;
  /** Publishes the job, unless it is to be held for approval. */
  publish(id: number): Promise<void>;
  /** False if the job has ended meanwhile. */
  noteFailedAttempt(id: number, cause: string): Promise<boolean>;
  abandon(id: number, cause: string): Promise<void>;
}
