import type { Case } from '../../../schemas/core/cases/case.ts';
import { NZ_GAS } from '../../../schemas/nz-gas/market.ts';
import { NZ_SWITCH, type Switch, type SwitchStage } from '../../../schemas/nz-gas/switch/switch.ts';
import { isOwed } from '../../core/cases/deadlines.ts';
import { distinct } from '../../core/lists.ts';

export function stageOf({ progress, withdrawalBy, withdrawalRejected, renegotiating }: Switch): SwitchStage {
  if (withdrawalBy) return 'withdrawalRequested';
  if (renegotiating) return 'renegotiationRequested';
  return progress === 'requested' && withdrawalRejected ? 'withdrawalRejected' : progress;
}

/** A switch as the case views show it. */
export function caseOf(current: Switch): Case<SwitchStage> {
  const { oldRetailer, newRetailer, deadlines } = current;
  const { switchType, requestedSwitchDate, expectedSwitchDate, switchDate } = current;
  const stage = stageOf(current);
  const stalled = stage === 'withdrawalRejected';
  // No GTN is taken during a withdrawal, so nobody is waited on for one.
  const owed = deadlines.filter((each) => isOwed(each) && !(current.withdrawalBy && each.type === 'GTA'));
  return {
    id: current.caseId,
    market: NZ_GAS,
    kind: NZ_SWITCH,
    subject: current.icp,
    stage,
    open: stage !== 'completed' && stage !== 'withdrawn',
    parties: { oldRetailer, newRetailer },
    waitingOn: stalled ? [oldRetailer] : distinct(owed.map(({ owedBy }) => owedBy)),
    stall: stalled
      ? `A withdrawal was rejected before any GAN, so no deadline is running. ${oldRetailer} must send a GAN or a GTN, unless ${newRetailer} withdraws the switch.`
      : null,
    facts: { switchType, requestedSwitchDate, expectedSwitchDate, switchDate },
    deadlines,
  };
}
