import type { Standing } from '../../../schemas/core/cases/standing.ts';
import type { CycleStage } from '../../../schemas/nz-gas/allocation/job.ts';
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
  /** The first step of July's GAR090. */
  determineAnnualFactors(id: number): Promise<void>;
}
