import type { Standing } from '../../../schemas/core/cases/standing.ts';
import type { SwitchStage } from '../../../schemas/nz-gas/switch/switch.ts';

export interface NzSwitchActivities {
  applySwitchMessage(icp: string, messageId: number): Promise<Standing<SwitchStage>>;
  /** Applies what has been received, then flags what was due by `firedAt`, in real milliseconds. */
  recordSwitchBreach(icp: string, caseId: string, firedAt: number): Promise<Standing<SwitchStage>>;
  readSwitches(icp: string): Promise<Standing<SwitchStage>>;
}
