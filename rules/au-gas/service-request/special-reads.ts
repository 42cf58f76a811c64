import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import {
  REQUEST_EVENTS as EVENTS,
  REQUEST_WARNING_EVENTS,
} from '../../../schemas/au-gas/service-request/events.ts';
import {
  READ_REQUEST,
  READ_RESPONSE,
  type ReadRequest,
  type ReadResponse,
  SPECIAL_READS,
} from '../../../schemas/au-gas/service-request/reads.ts';
import { fault, refuse, when } from '../../../schemas/core/faults.ts';
import { adding } from '../../core/decision.ts';
import { askToCancel, update } from '../../core/service-request/lifecycle.ts';
import { newRequest, raise } from '../../core/service-request/raise.ts';
import { instantOf } from '../../core/time/dates.ts';
import { standingOn } from '../registry/history.ts';
import { followImplied } from './implied.ts';
import { passOn } from './mail.ts';
import {
  type AuRuling,
  type AuStep,
  answered,
  invalidIf,
  missing,
  ownRequest,
  pointFaults,
  requesterFaults,
} from './step.ts';
import { readDay, readTerms } from './wa-terms.ts';

/** WA cl 147. Any retailer may ask, though only the current one is sent the data. */
export function decideReadRequest(step: AuStep<ReadRequest>): AuRuling {
  const { body, site, sender: requester, today, calendar } = step;
  if (body.actionType === 'Cancel') {
    const read = ownRequest(step, 'specialRead');
    if (!read) return refuse(fault(EVENTS.cannotCancel, 'number', 'you have no special read of that number'));
    return askToCancel(step, read, {
      passOn: passOn(step, read, READ_REQUEST, body),
      closed: EVENTS.cannotCancel,
    });
  }

  const standing = site && standingOn(site, today);
  const faults = [
    ...requesterFaults(step),
    ...missing(body, ['preferredDate'], 'say when to read the meter'),
    ...when(
      !standing || standing.network !== (body.to ?? standing.network),
      B2B_EVENTS.notResponsible,
      'mirn',
    ),
    ...invalidIf(standing?.status === 'Deregistered', 'mirn', 'it has been permanently removed'),
    ...invalidIf(standing?.meterType === 'Interval', 'mirn', 'an interval meter is read every day'),
  ];
  const { preferredDate: wantedOn, number, reason } = body;
  if (faults.length > 0 || !standing || !wantedOn) return refuse(...faults);

  const asking = { requester, provider: standing.network, number, job: SPECIAL_READS[reason], wantedOn };
  const read = newRequest(step, { protocol: 'specialRead', ...asking });
  const day = readDay(step, wantedOn);
  const raised = raise(step, read, {
    terms: readTerms(step, wantedOn),
    notBefore: instantOf(day, '00:00', calendar.timeZone),
    passOn: passOn(step, read, READ_REQUEST, body),
  });
  const warnings = when(
    day > wantedOn,
    REQUEST_WARNING_EVENTS.earlyAppointment,
    'preferredDate',
    `the read is owed on ${day}`,
  );
  return adding(raised, { warnings });
}

/** A closure means no access or a cancellation. A read that succeeds shows as meter data. */
export function decideReadResponse(step: AuStep<ReadResponse>): AuRuling {
  const { body } = step;
  const read = answered(step, 'specialRead');
  if (read?.subject !== body.mirn) return refuse(fault(B2B_EVENTS.notOurs, 'number'));
  const faults = [
    ...pointFaults(body),
    ...(body.noAccess
      ? missing(body, ['meterNumber', 'preferredDate', 'nextAvailableDate'], 'there was no access')
      : []),
  ];
  if (faults.length > 0) return refuse(...faults);

  const [stage, summary] =
    body.responseType === 'Initial'
      ? (['accepted', 'Work request raised'] as const)
      : body.noAccess
        ? (['noAccess', 'No access'] as const)
        : (['cancelled', read.cancelAskedAt ? 'Cancelled' : 'Cancelled by the network operator'] as const);
  // B2B 4.1.5.2: the closure that confirms a cancellation quotes the cancellation.
  const reference =
    (stage === 'cancelled' && read.reference && read.cancellation?.reference) || read.reference;
  return update(step, read, {
    stage,
    summary,
    status: stage === 'accepted' ? 'Initial' : summary,
    since: null,
    providerReference: body.providerReference,
    closed: B2B_EVENTS.invalid,
    passOn: passOn(step, { ...read, reference }, READ_RESPONSE, body),
    consequences: followImplied(step, read, stage),
  });
}
