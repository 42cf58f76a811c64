import { ENWAVE_FAULTS as FAULTS } from '../../../schemas/au-gas/enwave-transfer/faults.ts';
import { fault, refuse } from '../../../schemas/core/faults.ts';
import { accept } from '../../core/decision.ts';
import { cancel } from './progress.ts';
import { dateOf, isRetrospective, noteOf, onTransfer } from './step.ts';

/** Cl 3.5. It is silent on a retrospective notice, which may be withdrawn for as long as it is open. */
export const decideWithdrawal = onTransfer((transfer, step) => {
  if (step.sender !== transfer.incoming) return refuse(fault(FAULTS.wrongParty, null));
  if (!isRetrospective(transfer) && step.today >= dateOf(transfer))
    return refuse(fault(FAULTS.withdrawnLate, null, dateOf(transfer)));
  return accept([
    { case: transfer, note: noteOf(step, 'Withdrew the notice') },
    ...cancel(transfer, 'withdrawal', step),
  ]);
});
