import type { z } from 'zod';
import { GROUNDS, LIMITS } from '../../../schemas/au-gas/enwave-transfer/codes.ts';
import { ENWAVE_FAULTS as FAULTS } from '../../../schemas/au-gas/enwave-transfer/faults.ts';
import type { OBJECTION_WITHDRAWAL } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import { OBJECTION_WITHDRAWAL_NOTIFICATION } from '../../../schemas/au-gas/enwave-transfer/notifications.ts';
import { type Objection, PERIODS, type Transfer } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import { fault } from '../../../schemas/core/faults.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { endDeadline } from '../../core/cases/deadlines.ts';
import { endOf } from '../../core/cases/terms.ts';
import { accept } from '../../core/decision.ts';
import { refuse } from '../../core/faults.ts';
import type { SiteContext } from '../registry/step.ts';
import { notify } from './mail.ts';
import { relayed, timeToWithdraw } from './objections.ts';
import { advance } from './stages.ts';
import { businessDaysAfter, done, everyone, noteOf, onTransfer, standingObjections } from './step.ts';

/** Cl 3.4.2 */
export const decideObjectionWithdrawal = onTransfer<z.infer<typeof OBJECTION_WITHDRAWAL.schema>>(
  (before, step) => {
    const { body, sender, today } = step;
    const { resolvedOn } = body;
    const own = standingObjections(before).filter(
      ({ by, ground }) => by === sender && ground === (body.ground ?? ground),
    );
    if (own.length === 0) return refuse(fault(FAULTS.noObjection, body.ground ? 'ground' : null));
    if (resolvedOn && (resolvedOn > today || own.some(({ raisedOn }) => resolvedOn < raisedOn)))
      return refuse(fault(FAULTS.resolvedDate, 'resolvedOn', resolvedOn));

    const withdrawn = own.reduce((sofar, each) => withdraw(sofar, each, resolvedOn, step), before);
    const transfer = relayed(withdrawn, step);
    const grounds = own.map(({ ground }) => GROUNDS[ground]).join('; ');
    return accept(
      [
        ...advance(transfer, step, noteOf(step, `Withdrew its objection: ${grounds}`)),
        ...notify(
          everyone(transfer),
          OBJECTION_WITHDRAWAL_NOTIFICATION,
          { ...body, party: sender },
          transfer,
          step,
        ),
      ],
      transfer.caseId,
    );
  },
);

function withdraw(
  before: Transfer,
  objection: Objection,
  resolvedOn: IsoDate | undefined,
  context: SiteContext,
): Transfer {
  const { at, today, refData } = context;
  const transfer = {
    ...before,
    objections: before.objections.map((each) =>
      each === objection ? { ...each, withdrawnOn: today } : each,
    ),
    deadlines: before.deadlines.map((each) =>
      each.number === objection.deadline ? endDeadline(each, at, 'met', refData) : each,
    ),
  };
  if (!resolvedOn) return transfer;
  // Cl 3.4.2(b): the earlier of the two limits binds. Only the objector knows when its ground was resolved.
  const term = businessDaysAfter(resolvedOn, LIMITS.withdrawalOnceResolved);
  return endOf(term, refData).dueAt < endOf(timeToWithdraw(objection), refData).dueAt
    ? done(transfer, { type: PERIODS.resolvedObjection, owedBy: objection.by, term }, context)
    : transfer;
}
