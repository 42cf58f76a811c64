import { NOTICE } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import type { Transfer } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import { endDeadline } from '../../core/cases/deadlines.ts';
import type { Note } from '../../core/decision.ts';
import type { SiteContext, SiteEffect } from '../registry/step.ts';
import { notify } from './mail.ts';
import { notifyObjection, withObjection } from './objections.ts';
import { standingObjections } from './step.ts';

/**
 * Puts a retailer of last resort in the current retailer's place. It gets the notice, and takes over
 * the failed retailer's objections with their time limits, which nobody could otherwise withdraw.
 */
export function succeed(before: Transfer, successor: string, note: Note, context: SiteContext): SiteEffect[] {
  const inherited = standingObjections(before).filter(({ by }) => by === before.current);
  const released: Transfer = {
    ...before,
    current: successor,
    notice: { ...before.notice, currentRetailer: successor },
    objections: before.objections.filter((each) => !inherited.includes(each)),
    deadlines: before.deadlines.map((each) =>
      inherited.some(({ deadline }) => deadline === each.number)
        ? endDeadline(each, context.at, 'dropped', context.refData)
        : each,
    ),
  };
  const objections = inherited.map(({ ground, raisedOn }) => ({ by: successor, ground, raisedOn }));
  const transfer = objections.reduce((sofar, each) => withObjection(sofar, each, context), released);
  return [
    { case: transfer, note },
    ...notify([successor], NOTICE, transfer.notice, transfer, context),
    ...objections.flatMap((each) => notifyObjection([successor], each, transfer, context)),
  ];
}
