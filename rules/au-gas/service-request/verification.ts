import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import {
  REQUEST_EVENTS as EVENTS,
  REQUEST_WARNING_EVENTS,
} from '../../../schemas/au-gas/service-request/events.ts';
import {
  VERIFY_REQUEST,
  VERIFY_RESPONSE,
  type VerifyRequest,
  type VerifyResponse,
} from '../../../schemas/au-gas/service-request/reads.ts';
import { fault, refuse, when } from '../../../schemas/core/faults.ts';
import { adding } from '../../core/decision.ts';
import { update } from '../../core/service-request/lifecycle.ts';
import { newRequest, raise } from '../../core/service-request/raise.ts';
import { addDays } from '../../core/time/dates.ts';
import { standingOn } from '../registry/history.ts';
import { passOn } from './mail.ts';
import { type AuRuling, type AuStep, answered, invalidIf, pointFaults, requesterFaults } from './step.ts';

/** B2B 4.1.6. The read is checked against the register, for a retailer whose gas it measured. */
export function decideVerifyRequest(step: AuStep<VerifyRequest>): AuRuling {
  const { body, site, sender: requester, today } = step;
  const { readDate, index, proposedIndex, proposedDate, number } = body;
  const provider = site && standingOn(site, today).network;
  const concerned =
    site && [addDays(readDate, -1), readDate].some((day) => standingOn(site, day).retailer === requester);
  const read = site?.reads.find(({ to }) => to === readDate);
  const faults = [
    ...requesterFaults(step),
    ...invalidIf(proposedDate && proposedDate > today, 'proposedDate', 'it is in the future'),
    ...when(
      !proposedIndex !== !proposedDate,
      EVENTS.halfProposed,
      proposedIndex ? 'proposedDate' : 'proposedIndex',
    ),
    ...(concerned && provider === (body.to ?? provider)
      ? when(!read, EVENTS.noRead, 'readDate', readDate)
      : [fault(B2B_EVENTS.notResponsible, 'mirn')]),
  ];
  if (faults.length > 0 || !provider) return refuse(...faults);

  const asking = { requester, provider, number, job: body.investigation };
  const request = newRequest(step, { protocol: 'verification', ...asking });
  const differs = read?.index && Number(read.index) !== Number(index);
  return adding(raise(step, request, { passOn: passOn(step, request, VERIFY_REQUEST, body) }), {
    warnings: when(differs, REQUEST_WARNING_EVENTS.otherIndex, 'index', `the register has ${read?.index}`),
  });
}

/** An adjusted read reaches the register as meter data, like any other. */
export function decideVerifyResponse(step: AuStep<VerifyResponse>): AuRuling {
  const { body } = step;
  const request = answered(step, 'verification');
  if (request?.subject !== body.mirn) return refuse(fault(B2B_EVENTS.notOurs, 'number'));
  const faults = [
    ...pointFaults(body),
    ...invalidIf(body.readDate > step.today, 'readDate', 'it is in the future'),
  ];
  if (faults.length > 0) return refuse(...faults);
  return update(step, request, {
    stage: 'completed',
    status: `${body.adjustment}: ${Number(body.index)} on ${body.readDate}`,
    since: null,
    summary: `Verified: ${body.adjustment.toLowerCase()}`,
    closed: B2B_EVENTS.invalid,
    passOn: passOn(step, request, VERIFY_RESPONSE, body),
  });
}
