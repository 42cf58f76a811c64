import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import {
  REQUEST_EVENTS as EVENTS,
  REQUEST_WARNING_EVENTS as WARNINGS,
} from '../../../schemas/au-gas/service-request/events.ts';
import type { ClosureNeed, Job } from '../../../schemas/au-gas/service-request/jobs.ts';
import type { OrderResponse } from '../../../schemas/au-gas/service-request/orders.ts';
import { type Fault, fault, when } from '../../../schemas/core/faults.ts';
import type { Outcome, ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { currentReport } from '../../core/service-request/reports.ts';
import { standingOn } from '../registry/history.ts';
import { type AuStep, invalidIf, missing } from './step.ts';

type ResponseStep = AuStep<OrderResponse>;

/** The response matrices describe finished work, so no meter details are asked of any other closure. */
export function closureFaults(
  step: ResponseStep,
  order: ServiceRequest,
  job: Job,
  outcome: Outcome,
): Fault[] {
  const { body, region, today } = step;
  if (outcome === 'completed') return completionFaults(step, job);
  const unexplained =
    outcome === 'cancelled' && order.cancelAskedAt ? [] : missing(body, ['notes'], 'say why it was not done');
  if (outcome !== 'noAccess') return unexplained;
  return [
    ...unexplained,
    ...missing(
      body,
      region === 'sa' ? ['attemptedOn', 'preferredDate'] : ['attemptedOn'],
      'there was no access',
    ),
    ...when((body.attemptedOn ?? today) > today, EVENTS.futureAttempt, 'attemptedOn'),
  ];
}

/** For a second closure with the same outcome. The first has changed the meter, and perhaps dated a status. */
export function correctionFaults(
  step: ResponseStep,
  order: ServiceRequest,
  job: Job,
  outcome: Outcome,
): Fault[] {
  const faults = closureFaults(step, order, job, outcome).filter(({ field }) => field !== 'removedMeter');
  const doneOn = currentReport(order)?.since;
  if (outcome !== 'completed' || !job.leaves?.status || step.body.completedOn === doneOn) return faults;
  const detail = `the MIRN’s status was changed as of ${doneOn}`;
  const remedy = 'Keep that date here, and ask the operator to correct the register.';
  return [...faults, fault(B2B_EVENTS.invalid, 'completedOn', detail, remedy)];
}

function completionFaults({ body, region, today, site }: ResponseStep, { closure = [] }: Job): Fault[] {
  const { completedOn = today, removedMeter, job, meterStatus } = body;
  const { meterNumber, meterStatus: before } = site?.details ?? {};
  // A permanent removal finds no meter where a disconnection has taken it.
  const takesMeter = closure.includes('removedMeter') && before !== 'No meter';
  const needsMirn = region === 'wa' ? job !== 'DFC' : job === 'MFX';
  const why = 'the work was done';
  return [
    ...missing(body, needsMirn ? ['completedOn', 'mirn'] : ['completedOn'], why),
    ...invalidIf(completedOn > today, 'completedOn', 'it is in the future'),
    ...invalidIf(
      site && completedOn < site.commissionedOn && !closure.includes('newMeter'),
      'completedOn',
      'the MIRN was not connected then',
    ),
    ...(region === 'wa'
      ? missing(body, ['distributionTariff', 'transmissionZone', 'heatingValueZone'], why)
      : []),
    ...(closure.includes('position') ? missing(body, ['meterPosition'], why) : []),
    ...when(
      takesMeter && (!removedMeter || removedMeter !== (meterNumber ?? removedMeter)),
      EVENTS.removedMeter,
      'removedMeter',
    ),
    ...invalidIf(
      region !== 'wa' && (meterStatus === 'No Reg' || meterStatus === 'Trailer AC'),
      'meterStatus',
      `${meterStatus} is Western Australia’s alone`,
    ),
  ];
}

const ASKED_FOR: Record<ClosureNeed, (keyof OrderResponse & keyof typeof WARNINGS)[]> = {
  removedMeter: ['removedIndex'],
  newMeter: ['newMeter', 'pressureCorrectionFactor', 'meterTypeSizeCode', 'newIndex'],
  readingDay: ['nextScheduledReadDate', 'readingDayNumber'],
  index: ['currentIndex'],
  position: [],
};

/** The published events for these are warnings, so the closure stands without them. */
export function completionWarnings(
  { body, site, today }: ResponseStep,
  order: ServiceRequest,
  { closure = [] }: Job,
): Fault[] {
  const { completedOn = today, nextScheduledReadDate = today } = body;
  const isInterval = site && standingOn(site, today).meterType === 'Interval';
  const needs = closure.filter(
    (need) => !(need === 'readingDay' && isInterval) && !(need === 'removedMeter' && !body.removedMeter),
  );
  return [
    ...needs
      .flatMap((need) => ASKED_FOR[need])
      .flatMap((field) => when(!body[field], WARNINGS[field], field, 'none was given')),
    ...when(nextScheduledReadDate < today, WARNINGS.pastReadDate, 'nextScheduledReadDate'),
    ...when(order.number && completedOn < order.raisedOn, WARNINGS.earlyCompletion, 'completedOn'),
  ];
}
