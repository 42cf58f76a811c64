import type { OpenTransfer } from '../../schemas/au-rolr/event.ts';
import { SAWA_TRANSFER, type Transfer } from '../../schemas/sawa-transfer/transfer.ts';
import type { IsoDate } from '../../schemas/time.ts';
import { casesOf, type Effect, type Moment } from '../au-registry/step.ts';
import { cancel, complete } from '../sawa-transfer/progress.ts';
import { isOpen } from '../sawa-transfer/step.ts';

/** An open transfer, with what an event can do to it under its own market's rules. */
export interface Settleable {
  transfer: OpenTransfer;
  cancel(): Effect[];
  complete(day: IsoDate): Effect[];
  /** The same case, now away from another retailer. */
  from(current: string): Extract<Effect, { case: unknown }>['case'];
}

export const TRANSFER_KINDS = [SAWA_TRANSFER];

export function openTransfersAt(moment: Moment): Settleable[] {
  return casesOf<Transfer>(moment.site, SAWA_TRANSFER)
    .filter(isOpen)
    .map((each) => ofSawa(each, moment));
}

function ofSawa(open: Transfer, moment: Moment): Settleable {
  const { caseId, requestId, reason, lodgedOn, proposedDate, incoming, current, network } = open;
  return {
    transfer: { caseId, requestId, reason, lodgedOn, proposedDate, incoming, current, network },
    // RCA and RCO are South Australia's statuses alone.
    cancel: () => cancel(open, 'lastResort', moment, moment.region === 'sa' ? 'RCA' : 'CAN'),
    complete: (day) => complete(open, day, moment, 'RCO'),
    from: (retailer) => ({ ...open, current: retailer }),
  };
}
