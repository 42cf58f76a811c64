import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import { TRANSFER_EVENTS as EVENTS } from '../../../schemas/au-gas/sawa-transfer/faults.ts';
import { CHANGE_RESPONSE } from '../../../schemas/au-gas/sawa-transfer/messages.ts';
import {
  CORRECTION,
  MOVE_IN,
  PERIODS,
  SAWA_TRANSFER,
  TRANSFER_REASONS,
  type Transfer,
} from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import { fault, refuse, when } from '../../../schemas/core/faults.ts';
import { referenceTo } from '../../../schemas/core/messages.ts';
import { accept } from '../../core/decision.ts';
import { SUCCESS } from '../asexml/events.ts';
import { noticeOf } from '../asexml/mail.ts';
import { checksumFaults } from '../registry/checksum.ts';
import { owing } from '../registry/deadlines.ts';
import { standingOn } from '../registry/history.ts';
import { type SiteEffect, type SiteRuling, senderFaults } from '../registry/step.ts';
import { flowOf, notify } from './notices.ts';
import { markPending } from './progress.ts';
import { correctionFaults, isBusy, type Request, standingFor, transferFaults } from './request-checks.ts';
import { fullBusinessDays, noteOf } from './step.ts';

/** WA cl 83 and 33. Every fault is listed: form, then site, sender, and dates. */
export function decideRequest(step: Request): SiteRuling {
  const { body, today } = step;
  const site = step.region === 'vic' ? undefined : step.site;
  const form = checksumFaults(body);
  const sender = senderFaults(step, 'retailer', EVENTS.notRetailer);
  if (!site) return refuse(...form, fault(EVENTS.unknownMirn, 'mirn', body.mirn), ...sender);
  const faults = [
    ...form,
    ...when(standingOn(site, today).status === 'Deregistered', EVENTS.deregistered, 'mirn'),
    ...when(isBusy(site, step), EVENTS.conflict, 'mirn'),
    ...sender,
    ...(body.changeReason === CORRECTION ? correctionFaults(site, step) : transferFaults(site, step)),
  ];
  return faults.length > 0 ? refuse(...faults) : open(site, step);
}

/** WA cl 85 and 98 */
function open(site: Site, step: Request): SiteRuling {
  const { id, sender, today, timers } = step;
  const { changeReason: reason, proposedDate } = step.body;
  const { retailer, network } = standingOn(site, today);
  const { meterType } = standingFor(site, step);
  const context = { ...step, site };
  const lodged: Transfer = {
    kind: SAWA_TRANSFER,
    caseId: `TR-${id}`,
    requestId: String(id),
    stage: 'REQ',
    reason,
    lodgedOn: today,
    proposedDate,
    transferDay: null,
    meterType,
    incoming: sender,
    current: retailer,
    network,
    objections: [],
    lastRead: 0,
    implies: [],
    cancellation: null,
    deadlines: [],
  };
  const term = fullBusinessDays(step, timers.objectionDays);
  const transfer =
    reason === MOVE_IN ? lodged : owing(lodged, { type: PERIODS.objection, owedBy: network, term }, step);
  const { caseId, requestId } = transfer;
  const answer = {
    to: sender,
    flow: flowOf(transfer, 'NOTF', 'incoming'),
    caseId,
    inReplyTo: referenceTo(step),
  };
  const effects: SiteEffect[] = [
    { case: transfer, note: noteOf(step, 'request', `Lodged request ${requestId}`) },
    {
      case: transfer,
      note: { type: 'REQ', summary: `${TRANSFER_REASONS[reason]} requested for ${proposedDate}` },
    },
    { notice: noticeOf(step, answer, CHANGE_RESPONSE, { requestId, events: SUCCESS }) },
    notify(context, transfer, 'current', flowOf(transfer, 'NOTF', 'current')),
    notify(context, transfer, 'network', flowOf(transfer, 'NOTF', 'network')),
  ];
  return accept(reason === MOVE_IN ? [...effects, ...markPending(transfer, context)] : effects, caseId);
}
