import type { z } from 'zod';
import { TRANSFER_EVENTS as EVENTS } from '../../../schemas/au-gas/sawa-transfer/faults.ts';
import type { OBJECTION_WITHDRAWAL } from '../../../schemas/au-gas/sawa-transfer/messages.ts';
import { PERIODS, type Transfer } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { endDeadline, withDeadline } from '../../core/cases/deadlines.ts';
import { accept } from '../../core/decision.ts';
import { refuse, when } from '../../core/faults.ts';
import { owing } from '../registry/deadlines.ts';
import { type SiteRuling, type SiteStep, suspensionFaults } from '../registry/step.ts';
import { flowOf, notify } from './notices.ts';
import { noteBy } from './objections.ts';
import { isOpen, requestNamed } from './step.ts';

/** WA cl 91 to 93. The transfer stays suspended for as long as the objection could have stood. */
export function decideObjectionWithdrawal(
  step: SiteStep<z.infer<typeof OBJECTION_WITHDRAWAL.schema>>,
): SiteRuling {
  const named = requestNamed(step);
  if (!named.ok) return named;
  const { transfer, context } = named.value;
  const { sender, body, at, refData } = step;
  const objection = transfer.objections.find(({ id }) => id === body.objectionId);
  const period = transfer.deadlines.find(({ number }) => number === objection?.deadline);
  if (!objection || !period?.term)
    return refuse(fault(EVENTS.unknownObjection, 'objectionId', body.objectionId));
  if (objection.by !== sender) return refuse(fault(EVENTS.othersObjection, 'objectionId'));
  const faults = [
    ...suspensionFaults(step),
    ...when(objection.withdrawn, EVENTS.alreadyWithdrawn, 'objectionId'),
    ...when(!objection.withdrawn && at >= period.dueAt, EVENTS.lateObjectionWithdrawal, 'objectionId'),
    ...when(!isOpen(transfer), EVENTS.notOpenToWithdrawObjection, 'requestId'),
  ];
  if (faults.length > 0) return refuse(...faults);

  const withdrawn = { ...objection, withdrawn: true };
  const objections = transfer.objections.map((each) => (each === objection ? withdrawn : each));
  const stage = objections.every((each) => each.withdrawn) ? 'REQ' : 'OBJ';
  const deadlines = withDeadline(transfer.deadlines, endDeadline(period, at, 'met', refData));
  const after = owing<Transfer>(
    { ...transfer, stage, objections, deadlines },
    { type: PERIODS.resolution, owedBy: OPERATOR, term: period.term },
    step,
  );
  return accept(
    [
      {
        case: after,
        note: {
          ...noteBy(step, transfer),
          type: 'objectionWithdrawal',
          summary: `Withdrew objection ${objection.id}`,
        },
      },
      notify(context, after, 'incoming', flowOf(transfer, 'WOB-NOTF', 'incoming'), withdrawn),
      notify(
        context,
        after,
        objection.role === 'NO' ? 'network' : 'current',
        flowOf(transfer, 'WOB-NOTF', 'objector'),
        withdrawn,
      ),
    ],
    transfer.caseId,
  );
}
