import { fault, refuse } from '../../../schemas/core/faults.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import type { Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { changeOwed, endDeadline, resume } from '../../core/cases/deadlines.ts';
import { distinct } from '../../core/lists.ts';
import { meet } from './deadlines.ts';
import { moveIcpBack, otherOwners, reversalsNote } from './ownership.ts';
import { acceptChange, otherParty, type SwitchRuling, type SwitchStep } from './step.ts';

/** RW-020: the retailer that received the GNW accepts or rejects the withdrawal. */
export function decideGaw(step: SwitchStep<'GAW'>): SwitchRuling {
  const latest = step.switches.at(-1);
  if (!latest?.withdrawalBy || !latest.withdrawalAt) return refuse(fault(SWITCH_FAULTS.noWithdrawal, 'icp'));
  const { withdrawalBy, withdrawalAt } = latest;
  if (step.sender !== otherParty(latest, withdrawalBy))
    return refuse(fault(SWITCH_FAULTS.notWithdrawalRecipient, 'icp'));

  const answered: Switch = { ...latest, withdrawalBy: null, withdrawalAt: null };
  const met = meet(step, latest, ['GAW']);
  if (step.body.responseCode === 'R') {
    return acceptChange(step, {
      switch: { ...answered, withdrawalRejected: true, deadlines: changeOwed(met, ['GTA'], resume) },
      forwardTo: [withdrawalBy],
      summary: 'Withdrawal rejected',
    });
  }

  // No GTN could be sent once the GNW was in, so a GTA breach counts only up to then.
  const noTransfer = changeOwed(met, ['GTA'], (each) =>
    endDeadline(each, withdrawalAt, 'dropped', step.refData),
  );
  const deadlines = changeOwed(noTransfer, ['GAC'], (each) =>
    endDeadline(each, step.receivedAt, 'dropped', step.refData),
  );
  const history = moveIcpBack(step, latest);
  // MP-010 and NP-040: those who were sent the GTN are sent the GAW that undoes it.
  const hadTheGtn = latest.switchDate ? otherOwners(latest.switchDate, step.history, history) : [];
  return acceptChange(step, {
    switch: { ...answered, progress: 'withdrawn', renegotiating: false, deadlines },
    history,
    forwardTo: distinct([withdrawalBy, ...hadTheGtn]),
    summary: `Withdrawal accepted: ${latest.oldRetailer} keeps the ICP${reversalsNote(step.history, history, latest)}`,
  });
}
