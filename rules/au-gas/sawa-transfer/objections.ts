import type { z } from 'zod';
import { REGISTER_EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import { TRANSFER_EVENTS as EVENTS } from '../../../schemas/au-gas/sawa-transfer/faults.ts';
import {
  type OBJECTION_REQUEST,
  OBJECTION_RESPONSE,
  type OBJECTION_WITHDRAWAL,
} from '../../../schemas/au-gas/sawa-transfer/messages.ts';
import {
  CORRECTION,
  MOVE_IN,
  type Objection,
  PARTY_ROLES,
  PERIODS,
  type Transfer,
} from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import { type Fault, fault, refuse, when } from '../../../schemas/core/faults.ts';
import { referenceTo } from '../../../schemas/core/messages.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { endDeadline, withDeadline } from '../../core/cases/deadlines.ts';
import { accept, type Note } from '../../core/decision.ts';
import { SUCCESS } from '../asexml/events.ts';
import { noticeOf } from '../asexml/mail.ts';
import { owing } from '../registry/deadlines.ts';
import { standingOn } from '../registry/history.ts';
import { zoneOn } from '../registry/participants.ts';
import {
  holdsRole,
  type KnownSiteStep,
  type SiteRuling,
  type SiteStep,
  suspensionFaults,
} from '../registry/step.ts';
import { flowOf, notify } from './notices.ts';
import { fullBusinessDays, isOpen, noteOf, running } from './step.ts';

type Objecting = KnownSiteStep<z.infer<typeof OBJECTION_REQUEST.schema>>;

/** WA cl 86 to 90, and cl 36 to 38 for a correction. Only the objector and the requester hear of it. */
export function decideObjection(transfer: Transfer, step: Objecting): SiteRuling {
  const { id, sender, body, today, timers } = step;
  const standing = standingFaults(transfer, step);
  if (standing.length > 0) return refuse(...standing);
  const moveIn = transfer.reason === MOVE_IN;
  const isLate = isOpen(transfer) && !moveIn && !running(transfer, PERIODS.objection);
  const faults = [
    ...suspensionFaults(step),
    ...when(moveIn, EVENTS.objectionToMoveIn, 'requestId'),
    ...when(!isOpen(transfer), EVENTS.notOpenToObject, 'requestId'),
    ...when(isLate, EVENTS.lateObjection, 'requestId'),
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
  const term = fullBusinessDays(step, timers.objectionWithdrawalDays);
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
  const summary = `Objection ${id}, as ${PARTY_ROLES[body.role].toLowerCase()}`;
  return accept([
    { case: objected, note: objectionNote(step, transfer, 'objection', summary) },
    { notice: noticeOf(step, answer, OBJECTION_RESPONSE, { objectionId: objection.id, events: SUCCESS }) },
    notify(step, objected, 'incoming', flowOf(transfer, 'OBJ-NOTF', 'incoming'), objection),
  ]);
}

/** Whether the sender may object at all, in the role that it gives. */
function standingFaults({ reason, network, current, incoming }: Transfer, step: Objecting): Fault[] {
  const { site, region, sender, today } = step;
  const { role } = step.body;
  if (role === 'NO' && sender !== network && holdsRole(step, sender, 'distributor'))
    return [fault(REGISTER_EVENTS.otherNetwork, 'requestId')];
  if (![network, current, incoming].includes(sender)) return [fault(EVENTS.notParty, 'requestId')];
  if (role === 'NO') return when(sender !== network, EVENTS.wrongRole, 'role');
  if (role === 'USER') return when(reason !== CORRECTION || sender !== current, EVENTS.wrongRole, 'role');
  if (region !== 'wa' || reason === CORRECTION) return [fault(EVENTS.wrongRole, 'role')];
  const lastResort = zoneOn(step, standingOn(site, today).gasZone, today)?.lastResort;
  return when(sender !== current || sender !== lastResort, EVENTS.notLastResort, 'role');
}

/** WA cl 91 to 93. The transfer stays suspended for as long as the objection could have stood. */
export function decideObjectionWithdrawal(
  transfer: Transfer,
  step: KnownSiteStep<z.infer<typeof OBJECTION_WITHDRAWAL.schema>>,
): SiteRuling {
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
  const summary = `Withdrew objection ${objection.id}`;
  const objector = objection.role === 'NO' ? 'network' : 'current';
  return accept([
    { case: after, note: objectionNote(step, transfer, 'objectionWithdrawal', summary) },
    notify(step, after, 'incoming', flowOf(transfer, 'WOB-NOTF', 'incoming'), withdrawn),
    notify(step, after, objector, flowOf(transfer, 'WOB-NOTF', 'objector'), withdrawn),
  ]);
}

/** The current user sees only its own objections. The incoming user is told of every one, and by whom. */
function objectionNote(step: SiteStep, { incoming, current }: Transfer, type: string, summary: string): Note {
  return { ...noteOf(step, type, summary), concerns: step.sender === current ? null : incoming };
}
