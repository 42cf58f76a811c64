import { NOTICE } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import type { Transfer } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import { settle } from '../../core/cases/deadlines.ts';
import type { Effect, Moment, Note } from '../registry/step.ts';
import { notify } from './mail.ts';
import { notifyObjection, withObjection } from './objections.ts';
import { standingObjections } from './step.ts';

/**
 * Puts a retailer of last resort in the current retailer's place. It gets the notice, and takes over
 * the failed retailer's objections with their time limits, which nobody could otherwise withdraw.
 */
export function succeed(before: Transfer, successor: string, note: Note, moment: Moment): Effect[] {
  const inherited = standingObjections(before).filter(({ by }) => by === before.current);
  const released: Transfer = {
    ...before,
    current: successor,
    notice: { ...before.notice, currentRetailer: successor },
    objections: before.objections.filter((each) => !inherited.includes(each)),
    deadlines: before.deadlines.map((each) =>
      inherited.some(({ deadline }) => deadline === each.number)
        ? settle(each, moment.at, 'dropped', moment.refData)
        : each,
    ),
  };
  const objections = inherited.map(({ ground, raisedOn }) => ({ by: successor, ground, raisedOn }));
  const transfer = objections.reduce((sofar, each) => withObjection(sofar, each, moment), released);
  return [
    { case: transfer, note },
    ...notify([successor], NOTICE, transfer.notice, transfer, moment),
    ...objections.flatMap((each) => notifyObjection([successor], each, transfer, moment)),
  ];
}
