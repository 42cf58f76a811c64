import { fault, refuse } from '../../../schemas/core/faults.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { WITHDRAWAL_REASONS } from '../../../schemas/nz-gas/switch/codes.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import { FIRST_RESPONSE } from '../../../schemas/nz-gas/switch/switch.ts';
import { changeOwed, suspend, withDeadlines } from '../../core/cases/deadlines.ts';
import { valuesOn } from '../registry/history.ts';
import { limitsOn, meet, owe } from './deadlines.ts';
import { restsOnSwitch } from './ownership.ts';
import { acceptChange, otherParty, type SwitchRuling, type SwitchStep } from './step.ts';

/** RW-010: either retailer asks to withdraw the latest switch, in progress or completed. */
export function decideGnw(step: SwitchStep<'GNW'>): SwitchRuling {
  const { sender, body, receivedAt, receivedOn } = step;
  const latest = step.switches.at(-1);
  const holder = valuesOn(step.history, 'retailer', receivedOn)?.retailer;
  if (
    !latest ||
    latest.progress === 'withdrawn' ||
    (latest.progress === 'completed' && holder !== latest.newRetailer)
  ) {
    return refuse(fault(SWITCH_FAULTS.nothingToWithdraw, 'icp'));
  }
  if (sender !== latest.oldRetailer && sender !== latest.newRetailer)
    return refuse(fault(SWITCH_FAULTS.notParty, 'icp'));
  if (latest.withdrawalBy) return refuse(fault(SWITCH_FAULTS.withdrawalInProgress, 'icp'));
  const role = sender === latest.oldRetailer ? 'O' : 'N';
  if (role === 'O' && latest.withdrawalRejected && latest.progress === 'requested') {
    return refuse(fault(SWITCH_FAULTS.answerFirst, 'icp'));
  }
  if (body.requesterRole && body.requesterRole !== role) {
    return refuse(fault(SWITCH_FAULTS.wrongRequesterRole, 'requesterRole', `yours is ${role}`));
  }
  if (restsOnSwitch(step.history, latest)) {
    const detail = 'it was decommissioned on the strength of the new retailer’s status';
    return refuse(fault(REGISTRY_FAULTS.invalidatesEvents, 'icp', detail));
  }

  const recipient = otherParty(latest, sender);
  const businessDays = limitsOn(step.refData, receivedOn).withdrawalResponse;
  const deadlines = withDeadlines(
    changeOwed(meet(step, latest, FIRST_RESPONSE), ['GTA'], (each) => suspend(each, receivedAt)),
    owe(step, { type: 'GAW', owedBy: recipient, from: receivedOn, businessDays }),
  );
  return acceptChange(step, {
    switch: { ...latest, withdrawalBy: sender, withdrawalAt: receivedAt, deadlines },
    forwardTo: [recipient],
    summary: `Withdrawal requested with code ${body.reasonCode} (${WITHDRAWAL_REASONS[body.reasonCode]})`,
  });
}
