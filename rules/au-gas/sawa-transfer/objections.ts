import type { z } from 'zod';
import { REGISTER_EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import { TRANSFER_EVENTS as EVENTS } from '../../../schemas/au-gas/sawa-transfer/faults.ts';
import {
  type OBJECTION_REQUEST,
  OBJECTION_RESPONSE,
} from '../../../schemas/au-gas/sawa-transfer/messages.ts';
import {
  CORRECTION,
  MOVE_IN,
  type Objection,
  PARTY_ROLES,
  PERIODS,
  type Transfer,
} from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { accept } from '../../core/decision.ts';
import { refuse, when } from '../../core/faults.ts';
import { SUCCESS } from '../asexml/events.ts';
import { noticeOf, referenceTo } from '../asexml/mail.ts';
import { owing } from '../registry/deadlines.ts';
import { standingOn } from '../registry/history.ts';
import { zoneOn } from '../registry/participants.ts';
import { type SiteContext, type SiteRuling, type SiteStep, suspensionFaults } from '../registry/step.ts';
import { rolesInRegion } from '../roles.ts';
import { flowOf, notify } from './notices.ts';
import { isOpen, requestNamed, running } from './step.ts';

type Objecting = SiteStep<z.infer<typeof OBJECTION_REQUEST.schema>>;

/** WA cl 86 to 90, and cl 36 to 38 for a correction. Only the objector and the requester hear of it. */
export function decideObjection(step: Objecting): SiteRuling {
  const named = requestNamed(step);
  if (!named.ok) return named;
  const { transfer, context } = named.value;
  const { id, sender, body, today, at, region, timers } = step;
  const standing = standingFaults(transfer, step, context);
  if (standing.length > 0) return refuse(...standing);
  const moveIn = transfer.reason === MOVE_IN;
  const faults = [
    ...suspensionFaults(step),
    ...when(moveIn, EVENTS.objectionToMoveIn, 'requestId'),
    ...when(!isOpen(transfer), EVENTS.notOpenToObject, 'requestId'),
    ...when(
      isOpen(transfer) && !moveIn && !running(transfer, PERIODS.objection),
      EVENTS.lateObjection,
      'requestId',
    ),
  ];
  if (faults.length > 0) return refuse(...faults);

  const objection: Objection = {
    id: String(id),
    by: sender,
    role: body.role,
    raisedOn: today,
    withdrawn: false,
    deadline: transfer.deadlines.length + 1,
  };
  const term = {
    rule: 'fullBusinessDays',
    calendar: region,
    after: at.toISOString(),
    businessDays: timers.objectionWithdrawalDays,
  } as const;
  const objected = owing<Transfer>(
    { ...transfer, stage: 'OBJ', objections: [...transfer.objections, objection] },
    { type: PERIODS.objectionWithdrawal, owedBy: sender, term },
    step,
  );
  const { caseId } = transfer;
  const answer = {
    to: sender,
    flow: flowOf(transfer, 'OBJ-NOTF', 'objector'),
    caseId,
    inReplyTo: referenceTo(step),
  };
  return accept(
    [
      {
        case: objected,
        note: {
          ...noteBy(step, transfer),
          type: 'objection',
          summary: `Objection ${id}, as ${PARTY_ROLES[body.role].toLowerCase()}`,
        },
      },
      { notice: noticeOf(step, answer, OBJECTION_RESPONSE, { objectionId: objection.id, events: SUCCESS }) },
      notify(context, objected, 'incoming', flowOf(transfer, 'OBJ-NOTF', 'incoming'), objection),
    ],
    caseId,
  );
}

/** Whether the sender may object at all, in the role that it gives. */
function standingFaults(
  { reason, network, current, incoming }: Transfer,
  { sender, body: { role } }: Objecting,
  context: SiteContext,
): Fault[] {
  const { site, region, today, refData } = context;
  if (
    role === 'NO' &&
    sender !== network &&
    rolesInRegion(region).holdsRole(refData, sender, 'distributor', today)
  )
    return [fault(REGISTER_EVENTS.otherNetwork, 'requestId')];
  if (![network, current, incoming].includes(sender)) return [fault(EVENTS.notParty, 'requestId')];
  if (role === 'NO') return when(sender !== network, EVENTS.wrongRole, 'role');
  if (role === 'USER') return when(reason !== CORRECTION || sender !== current, EVENTS.wrongRole, 'role');
  if (region !== 'wa' || reason === CORRECTION) return [fault(EVENTS.wrongRole, 'role')];
  const lastResort = zoneOn(context, standingOn(site, today).gasZone, today)?.lastResort;
  return when(sender !== current || sender !== lastResort, EVENTS.notLastResort, 'role');
}

/** The current user sees only its own objections. The incoming user is told of every one, and by whom. */
export function noteBy(
  { id, sender }: SiteStep,
  { incoming, current }: Transfer,
): { actor: string; concerns: string | null; messageId: number } {
  return { actor: sender, concerns: sender === current ? null : incoming, messageId: id };
}
