import type { z } from 'zod';
import { ENWAVE_FAULTS as FAULTS } from '../../../schemas/au-gas/enwave-transfer/faults.ts';
import type { CONFIRMATION } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import { CONFIRMED_DETAILS } from '../../../schemas/au-gas/enwave-transfer/notifications.ts';
import { PERIODS, type Transfer } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import { type Fault, fault, refuse, when } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { accept } from '../../core/decision.ts';
import type { SiteContext } from '../registry/step.ts';
import { prospectiveFaults } from './dates.ts';
import { notify } from './mail.ts';
import { advance } from './stages.ts';
import { onTransfer, owed, unlinkedNoteOf, withEnded } from './step.ts';

/** Cl 3.7 */
export const decideConfirmation = onTransfer<z.infer<typeof CONFIRMATION.schema>>((before, step) => {
  const { transferDate = before.proposedDate, profile, profileDetails } = step.body;
  if (step.sender !== before.incoming) return refuse(fault(FAULTS.wrongParty, null));
  if (before.confirmedDate) return refuse(fault(FAULTS.givenAlready, null, 'the confirmation'));
  const faults = [
    ...when(!owed(before, PERIODS.confirmation), FAULTS.notReady, null),
    ...dateFaults(transferDate, before, step),
    ...when(profile && !profileDetails, GENERAL_FAULTS.missing, 'profileDetails', 'a profile needs them'),
  ];
  if (faults.length > 0) return refuse(...faults);

  const confirmed = { ...before, confirmedDate: transferDate, profile: profile ?? null };
  const transfer = withEnded(confirmed, [PERIODS.confirmation], 'met', step);
  const details = {
    ...transfer.notice,
    newRetailer: transfer.incoming,
    transferDate,
    profile,
    profileDetails,
  };
  return accept([
    ...advance(transfer, step, unlinkedNoteOf(step, `Confirmed the transfer for ${transferDate}`)),
    ...notify([transfer.allocationAgent], CONFIRMED_DETAILS, details, transfer, step),
  ]);
});

/** The scheduled read may prove to be on another day than the notice supposed. */
function dateFaults(
  date: IsoDate,
  { proposedDate, nextReadDate, lodgedOn }: Transfer,
  context: SiteContext,
): Fault[] {
  if (date === proposedDate) return [];
  if (date === nextReadDate) return prospectiveFaults(date, 'transferDate', lodgedOn, context);
  return [fault(FAULTS.otherDate, 'transferDate', date)];
}
