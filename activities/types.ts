import type { Standing } from '../schemas/cases/standing.ts';
import type { CycleStage, Task } from '../schemas/nz-allocation/job.ts';
import type { DutyType } from '../schemas/nz-allocation/timetable.ts';
import type { SwitchStage } from '../schemas/nz-switch/switch.ts';
import type { DiscoveryActivities } from './au-discovery/types.ts';
import type { ExchangeActivities } from './au-exchange/types.ts';
import type { MeterDataActivities, SiteActivities } from './au-registry/types.ts';
import type { RolrActivities } from './au-rolr/types.ts';
import type { NzExchangeActivities } from './nz-exchange/types.ts';
import type { NzRegistryActivities } from './nz-registry/types.ts';
import type { NzReportActivities } from './nz-report/types.ts';
import type { NzStaticActivities } from './nz-static/types.ts';
import type { ServiceRequestActivities } from './service-request/types.ts';

/** The two things that every case workflow asks of the record. Each is safe to repeat. */
export interface CaseActivities<Stage extends string> {
  /** Decides a message, after any for the same subject that came before it. */
  applyMessage(subject: string, messageId: number): Promise<Standing<Stage>>;

  read(subject: string): Promise<Standing<Stage>>;
}

export interface NzSwitchActivities {
  applySwitchMessage: CaseActivities<SwitchStage>['applyMessage'];
  /** Applies what has been received, then flags what was due by `firedAt`, in real milliseconds. */
  recordSwitchBreach(icp: string, caseId: string, firedAt: number): Promise<Standing<SwitchStage>>;
  readSwitches: CaseActivities<SwitchStage>['read'];
}

export interface NzAllocationCycleActivities {
  applySubmission: CaseActivities<CycleStage>['applyMessage'];
  readCycle: CaseActivities<CycleStage>['read'];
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
  writeReports(id: number): Promise<void>;
  publish(id: number): Promise<void>;
  abandon(id: number, cause: string): Promise<void>;
}

export type Activities = NzSwitchActivities &
  NzAllocationCycleActivities &
  NzAllocationJobActivities &
  NzRegistryActivities &
  NzReportActivities &
  NzStaticActivities &
  NzExchangeActivities &
  SiteActivities &
  MeterDataActivities &
  ServiceRequestActivities &
  DiscoveryActivities &
  ExchangeActivities &
  RolrActivities;
