import { fault, refuse } from '../../../schemas/core/faults.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import { FIRST_RESPONSE, type Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { type NewDeadline, withDeadlines } from '../../core/cases/deadlines.ts';
import { expectedDateLimit, limitsOn, meet, misdated, owe } from './deadlines.ts';
import { acceptChange, type SwitchRuling, type SwitchStep, switchToAnswer, tooEarlyFaults } from './step.ts';

/** RS-020: the old retailer accepts the switch. No acceptance code stops it (rule 10). */
export function decideGan(step: SwitchStep<'GAN'>): SwitchRuling {
  const found = switchToAnswer(step);
  if (!found.ok) return found;
  const current = found.value;
  const { acceptanceCode, expectedSwitchDate } = step.body;
  if (current.progress === 'accepted') return refuse(fault(SWITCH_FAULTS.alreadyAccepted, 'icp'));
  const faults = tooEarlyFaults(step, expectedSwitchDate, 'expectedSwitchDate');
  if (faults.length > 0) return refuse(...faults);

  const deadlines = withDeadlines(
    meet(step, current, FIRST_RESPONSE),
    transfer(step, current),
    ...misdated(step, 'AND', ...expectedDateLimit(current, expectedSwitchDate, step.refData)),
  );
  return acceptChange(step, {
    switch: { ...current, progress: 'accepted', expectedSwitchDate, deadlines },
    forwardTo: [current.newRetailer],
    summary: `Accepted with code ${acceptanceCode}; the switch is expected on ${expectedSwitchDate}`,
  });
}

/** GTA: the GAN starts it, but it is counted from the GNT. */
function transfer(step: SwitchStep<'GAN'>, { oldRetailer, noticeOn }: Switch): NewDeadline {
  const limits = limitsOn(step.refData, noticeOn);
  const { transferAfterAcceptance: businessDays, transferThreshold: threshold } = limits;
  return owe(step, { type: 'GTA', owedBy: oldRetailer, from: noticeOn, businessDays, threshold });
}
