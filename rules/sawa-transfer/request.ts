import type { z } from 'zod';
import { REGISTER_EVENTS } from '../../schemas/au-registry/faults.ts';
import { AU_REGISTRY, type Entry, type Site, type StatusChange } from '../../schemas/au-registry/site.ts';
import { type Fault, fault } from '../../schemas/faults.ts';
import { TRANSFER_EVENTS as EVENTS } from '../../schemas/sawa-transfer/faults.ts';
import { type CHANGE_REQUEST, CHANGE_RESPONSE } from '../../schemas/sawa-transfer/messages.ts';
import {
  CORRECTION,
  MOVE_IN,
  PERIODS,
  SAWA_TRANSFER,
  TRANSFER_REASONS,
  type Transfer,
} from '../../schemas/sawa-transfer/transfer.ts';
import { SUCCESS } from '../asexml/events.ts';
import { noticeOf, referenceTo } from '../asexml/mail.ts';
import { checksumFaults } from '../au-registry/checksum.ts';
import { entryOn, standingOn, transactionsOf } from '../au-registry/history.ts';
import { hasShipper, zoneOn } from '../au-registry/participants.ts';
import { awaitsRead } from '../au-registry/status-changes.ts';
import { accept, casesOf, type Effect, type Ruling, type Step, senderFaults } from '../au-registry/step.ts';
import { refuse, when } from '../faults.ts';
import { addBusinessDays } from '../time/business-days.ts';
import { addDays, laterOf } from '../time/dates.ts';
import { flowOf, notify } from './notices.ts';
import { markPending } from './progress.ts';
import { isOpen, withPeriod } from './step.ts';

type Request = Step<z.infer<typeof CHANGE_REQUEST.schema>>;

/** WA cl 83 and 33. Every fault is listed: form, then site, sender, and dates. */
export function decideRequest(step: Request): Ruling {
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

/** A change of status holds up only a correction, and not if it is dated on the transfer day (cl 33(c)). */
function isBusy(site: Site, { body }: Request): boolean {
  const blocks = (change: StatusChange): boolean =>
    change.status === 'Deregistered' || change.doneOn !== body.proposedDate;
  return (
    casesOf<Transfer>(site, SAWA_TRANSFER).some(isOpen) ||
    (body.changeReason === CORRECTION &&
      casesOf<StatusChange>(site, AU_REGISTRY).filter(awaitsRead).some(blocks))
  );
}

/** A data change dated ahead may give the site another meter or zone by the earliest transfer day. */
function standingFor(site: Site, { today, body }: Request): Entry {
  return standingOn(site, laterOf(today, body.proposedDate));
}

function transferFaults(site: Site, step: Request): Fault[] {
  const { sender, today, calendar, timers } = step;
  const { proposedDate, changeReason } = step.body;
  const { retailer, gasZone, meterType, smallUse } = standingFor(site, step);
  const moveIn = changeReason === MOVE_IN;
  const earliest = moveIn ? today : addBusinessDays(calendar, today, timers.leadDays);
  const latest = addDays(today, timers.allowableDays);
  const offDay = meterType === 'Basic' && timers.basicOnBusinessDay && !calendar.isBusinessDay(proposedDate);
  const inRange = earliest <= proposedDate && proposedDate <= latest;
  return [
    ...when(zoneOn(step, gasZone, today)?.lastResort === sender, EVENTS.isLastResort, null),
    ...when(retailer === sender, EVENTS.alreadyCurrent, 'mirn'),
    ...when(moveIn && !smallUse, EVENTS.notSmallUse, 'changeReason'),
    ...when(moveIn && meterType !== 'Basic', EVENTS.notBasic, 'changeReason'),
    ...when(proposedDate < earliest, EVENTS.tooEarly, 'proposedDate', `the earliest is ${earliest}`),
    ...when(proposedDate > latest, EVENTS.tooLate, 'proposedDate', `the latest is ${latest}`),
    ...when(inRange && offDay, EVENTS.badDate, 'proposedDate', `${proposedDate} is not a business day`),
    ...when(!hasShipper(step, sender, gasZone, proposedDate), REGISTER_EVENTS.noShipper, null),
  ];
}

function correctionFaults(site: Site, { body: { proposedDate }, sender, today, timers }: Request): Fault[] {
  const made = transactionsOf(site);
  const wrong = made.findLast(
    ({ reason, effectiveOn }) => reason === 'DCR001' && effectiveOn === proposedDate,
  );
  if (!wrong) return [fault(EVENTS.noSuchTransfer, 'proposedDate', proposedDate)];
  const since = made.filter(
    ({ number, reason, effectiveOn }) =>
      number > wrong.number && !(reason === 'DCR005' && effectiveOn === proposedDate),
  );
  return [
    ...when(
      entryOn(site.history.slice(0, wrong.number - 1), proposedDate)?.retailer !== sender,
      EVENTS.notPrevious,
      null,
    ),
    ...when(since.length > 0, EVENTS.notLatest, 'proposedDate'),
    ...when(proposedDate < addDays(today, -timers.historyDays), EVENTS.tooOldToCorrect, 'proposedDate'),
  ];
}

/** WA cl 85 and 98 */
function open(site: Site, step: Request): Ruling {
  const { id, sender, today, at, region, timers, market } = step;
  const { changeReason: reason, proposedDate } = step.body;
  const { retailer, network } = standingOn(site, today);
  const { meterType } = standingFor(site, step);
  const moment = { ...step, site };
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
  const term = {
    rule: 'fullBusinessDays',
    calendar: region,
    after: at.toISOString(),
    businessDays: timers.objectionDays,
  } as const;
  const transfer =
    reason === MOVE_IN
      ? lodged
      : withPeriod(lodged, { type: PERIODS.objection, owedBy: network, term }, market);
  const { caseId, requestId } = transfer;
  const answer = {
    to: sender,
    flow: flowOf(transfer, 'NOTF', 'incoming'),
    caseId,
    inReplyTo: referenceTo(step),
  };
  const effects: Effect[] = [
    {
      case: transfer,
      note: {
        type: 'request',
        actor: sender,
        concerns: sender,
        messageId: id,
        summary: `Lodged request ${requestId}`,
      },
    },
    {
      case: transfer,
      note: { type: 'REQ', summary: `${TRANSFER_REASONS[reason]} requested for ${proposedDate}` },
    },
    { notice: noticeOf(step, answer, CHANGE_RESPONSE, { requestId, events: SUCCESS }) },
    notify(moment, transfer, 'current', flowOf(transfer, 'NOTF', 'current')),
    notify(moment, transfer, 'network', flowOf(transfer, 'NOTF', 'network')),
  ];
  return accept(reason === MOVE_IN ? [...effects, ...markPending(transfer, moment)] : effects, caseId);
}
