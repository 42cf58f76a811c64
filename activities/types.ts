import type { Standing } from '../schemas/cases/standing.ts';
import type { SwitchStage } from '../schemas/nz-switch/switch.ts';

/** The three things that every case workflow asks of the record. Each is safe to repeat. */
export interface CaseActivities<Stage extends string> {
  /** Decides a message, after any for the same subject that came before it. */
  applyMessage(subject: string, messageId: number): Promise<Standing<Stage>>;
  /** Applies what has been received, then flags what was due by `firedAt`, in real milliseconds. */
  recordBreach(subject: string, caseId: string, firedAt: number): Promise<Standing<Stage>>;
  read(subject: string): Promise<Standing<Stage>>;
}

export interface NzSwitchActivities {
  applySwitchMessage: CaseActivities<SwitchStage>['applyMessage'];
  recordSwitchBreach: CaseActivities<SwitchStage>['recordBreach'];
  readSwitches: CaseActivities<SwitchStage>['read'];
}

export type Activities = NzSwitchActivities;
