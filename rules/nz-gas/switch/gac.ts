import { fault, refuse } from '../../../schemas/core/faults.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import { meet } from './deadlines.ts';
import { acceptChange, type SwitchRuling, type SwitchStep } from './step.ts';

/** RC-020: the old retailer answers a GNC, even if the ICP has since begun another switch. */
export function decideGac(step: SwitchStep<'GAC'>): SwitchRuling {
  const { switchDate, responseCode } = step.body;
  const waiting = step.switches.filter(
    (each) => each.renegotiating && (!switchDate || each.switchDate === switchDate),
  );
  if (waiting.length === 0)
    return refuse(fault(SWITCH_FAULTS.noRenegotiation, switchDate ? 'switchDate' : 'icp'));
  const current = waiting.findLast(({ oldRetailer }) => oldRetailer === step.sender);
  if (!current) return refuse(fault(SWITCH_FAULTS.notOldRetailer, 'icp'));

  return acceptChange(step, {
    switch: { ...current, renegotiating: false, deadlines: meet(step, current, ['GAC']) },
    forwardTo: [current.newRetailer],
    summary: `Proposed reading ${responseCode === 'A' ? 'accepted' : 'declined'}`,
    eventDate: current.switchDate ?? undefined,
  });
}
