import { REGISTER_EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import { TRANSFER_EVENTS as EVENTS } from '../../../schemas/au-gas/sawa-transfer/faults.ts';
import { CORRECTION, type Transfer } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import { fault, refuse, when } from '../../../schemas/core/faults.ts';
import { accept } from '../../core/decision.ts';
import { addBusinessDays } from '../../core/time/business-days.ts';
import { type KnownSiteStep, type SiteRuling, senderFaults } from '../registry/step.ts';
import { cancel } from './progress.ts';
import { isOpen, noteOf } from './step.ts';

/** WA cl 95 to 97, and cl 43 for a correction. */
export function decideWithdrawal(transfer: Transfer, step: KnownSiteStep<unknown>): SiteRuling {
  const { sender, calendar, today, timers } = step;
  const standing = senderFaults(step, 'retailer', REGISTER_EVENTS.notUser);
  if (sender !== transfer.incoming) return refuse(...standing, fault(EVENTS.notRequester, 'requestId'));
  const lastDay = addBusinessDays(calendar, transfer.proposedDate, -timers.intervalWithdrawalDays);
  const fixed = transfer.meterType === 'Interval' && transfer.reason !== CORRECTION && today > lastDay;
  const faults = [
    ...standing,
    ...when(!isOpen(transfer), EVENTS.notOpenToWithdraw, 'requestId'),
    ...when(isOpen(transfer) && fixed, EVENTS.withdrawnTooLate, 'requestId', `the last day was ${lastDay}`),
  ];
  if (faults.length > 0) return refuse(...faults);
  const note = noteOf(step, 'withdrawal', 'Withdrew the request');
  return accept([{ case: transfer, note }, ...cancel(transfer, 'withdrawal', step)]);
}
