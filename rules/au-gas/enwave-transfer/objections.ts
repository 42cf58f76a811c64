import type { z } from 'zod';
import { GROUNDS, type Ground, LIMITS, MAY_OBJECT } from '../../../schemas/au-gas/enwave-transfer/codes.ts';
import { ENWAVE_FAULTS as FAULTS } from '../../../schemas/au-gas/enwave-transfer/faults.ts';
import type { OBJECTION, OBJECTION_WITHDRAWAL } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import {
  OBJECTION_NOTIFICATION,
  OBJECTION_WITHDRAWAL_NOTIFICATION,
} from '../../../schemas/au-gas/enwave-transfer/notifications.ts';
import {
  type Objection,
  PERIODS,
  RESPONSES,
  type Transfer,
} from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { Term } from '../../../schemas/core/cases/deadline.ts';
import { fault, refuse, when } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { endDeadline } from '../../core/cases/deadlines.ts';
import { endOf } from '../../core/cases/terms.ts';
import { accept } from '../../core/decision.ts';
import { owing } from '../registry/deadlines.ts';
import type { SiteContext, SiteEffect } from '../registry/step.ts';
import { notify } from './mail.ts';
import { advance } from './stages.ts';
import {
  affected,
  businessDaysAfter,
  done,
  everyone,
  isRetrospective,
  noteOf,
  onTransfer,
  owed,
  standingObjections,
  withEnded,
} from './step.ts';

/** Cl 3.4.1 */
export const decideObjection = onTransfer<z.infer<typeof OBJECTION.schema>>((before, step) => {
  const { body, sender: by, today } = step;
  const { ground, basis } = body;
  if (!affected(before).includes(by)) return refuse(fault(FAULTS.wrongParty, null));
  const repeated = standingObjections(before).some((each) => each.by === by && each.ground === ground);
  const faults = [
    ...when(!owed(before, PERIODS.objection), FAULTS.objectionLate, null),
    ...when(!mayObject(before, by, ground), FAULTS.ground, 'ground', ground),
    ...when(ground === 'OTHER' && !basis, GENERAL_FAULTS.missing, 'basis', 'the ground OTHER needs it'),
    ...when(repeated, FAULTS.objectedAlready, 'ground', ground),
  ];
  if (faults.length > 0) return refuse(...faults);

  const objection = { by, ground, raisedOn: today };
  const halted = withEnded(before, [...RESPONSES, PERIODS.confirmation], 'dropped', step);
  const transfer = relayed(withObjection(halted, objection, step), step);
  return accept([
    ...advance(transfer, step, noteOf(step, `Objected: ${GROUNDS[ground]}`)),
    ...notifyObjection(everyone(transfer), { ...objection, basis }, transfer, step),
  ]);
});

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
    const notice = { ...body, party: sender };
    return accept([
      ...advance(transfer, step, noteOf(step, `Withdrew its objection: ${grounds}`)),
      ...notify(everyone(transfer), OBJECTION_WITHDRAWAL_NOTIFICATION, notice, transfer, step),
    ]);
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

type Raised = Pick<Objection, 'by' | 'ground' | 'raisedOn'>;

const timeToWithdraw = ({ raisedOn }: Raised): Term =>
  businessDaysAfter(raisedOn, LIMITS.objectionWithdrawal);

export function withObjection(before: Transfer, raised: Raised, context: SiteContext): Transfer {
  const duty = { type: PERIODS.objectionWithdrawal, owedBy: raised.by, term: timeToWithdraw(raised) };
  const timed = owing(before, duty, context);
  const objection = { ...raised, withdrawnOn: null, deadline: timed.deadlines.length };
  return { ...timed, objections: [...before.objections, objection] };
}

/** Cl 3.4.3(b) */
export function notifyObjection(
  recipients: string[],
  raised: Raised & { basis?: string | undefined },
  transfer: Transfer,
  context: SiteContext,
): SiteEffect[] {
  const { by: party, ground, basis = GROUNDS[ground] } = raised;
  const lastDay = endOf(timeToWithdraw(raised), context.refData).dueDate;
  return notify(recipients, OBJECTION_NOTIFICATION, { ground, basis, party, lastDay }, transfer, context);
}

function mayObject(transfer: Transfer, sender: string, ground: Ground): boolean {
  if (isRetrospective(transfer)) return true;
  // Metering that is to be replaced needs no agreement.
  const unconcerned =
    ground === 'AGREEMENT' && transfer.notice.existingMetering === 'N' && 'meteringProvider';
  return MAY_OBJECT[ground].some((party) => party !== unconcerned && transfer[party] === sender);
}

/** Cl 3.4.3. Linepack relays for the new retailer, and the case shows that it was done in time. */
function relayed(transfer: Transfer, context: SiteContext): Transfer {
  const term = businessDaysAfter(context.today, LIMITS.relay);
  return done(transfer, { type: PERIODS.relay, owedBy: transfer.incoming, term }, context);
}
