import type { z } from 'zod';
import { REGISTER_EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import type { Entry, Site, StatusChange } from '../../../schemas/au-gas/registry/site.ts';
import { TRANSFER_EVENTS as EVENTS } from '../../../schemas/au-gas/sawa-transfer/faults.ts';
import type { CHANGE_REQUEST } from '../../../schemas/au-gas/sawa-transfer/messages.ts';
import {
  CORRECTION,
  MOVE_IN,
  SAWA_TRANSFER,
  type Transfer,
} from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import { type Fault, fault, when } from '../../../schemas/core/faults.ts';
import { addBusinessDays } from '../../core/time/business-days.ts';
import { addDays, laterOf } from '../../core/time/dates.ts';
import { openStatusChanges } from '../registry/case.ts';
import { entryOn, standingOn, transactionsOf } from '../registry/history.ts';
import { hasShipper, zoneOn } from '../registry/participants.ts';
import { casesOf, type SiteStep } from '../registry/step.ts';
import { isOpen } from './step.ts';

export type Request = SiteStep<z.infer<typeof CHANGE_REQUEST.schema>>;

/** A change of status holds up only a correction, and not if it is dated on the transfer day (cl 33(c)). */
export function isBusy(site: Site, { body }: Request): boolean {
  const blocks = (change: StatusChange): boolean =>
    change.status === 'Deregistered' || change.doneOn !== body.proposedDate;
  return (
    casesOf<Transfer>(site, SAWA_TRANSFER).some(isOpen) ||
    (body.changeReason === CORRECTION && openStatusChanges(site).some(blocks))
  );
}

/** A data change dated ahead may give the site another meter or zone by the earliest transfer day. */
export function standingFor(site: Site, { today, body }: Request): Entry {
  return standingOn(site, laterOf(today, body.proposedDate));
}

export function transferFaults(site: Site, step: Request): Fault[] {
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

export function correctionFaults(
  site: Site,
  { body: { proposedDate }, sender, today, timers }: Request,
): Fault[] {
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
