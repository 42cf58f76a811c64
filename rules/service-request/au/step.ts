import { B2B_EVENTS } from '../../../schemas/asexml/b2b-events.ts';
import { COMMON_EVENTS } from '../../../schemas/asexml/events.ts';
import { type Fault, fault } from '../../../schemas/faults.ts';
import { REQUEST_EVENTS } from '../../../schemas/service-request/au/events.ts';
import type { Addressee } from '../../../schemas/service-request/au/fields.ts';
import type { Protocol, ServiceRequest } from '../../../schemas/service-request/request.ts';
import { checksumFaults } from '../../au-registry/checksum.ts';
import { type Occasion, suspensionFaults } from '../../au-registry/step.ts';
import { when } from '../../faults.ts';
import { holdsRole } from '../../market/participants.ts';
import { isOpen } from '../duties.ts';
import type { RequestStep } from '../step.ts';

export type AuStep<Body = unknown> = RequestStep<Body> & Occasion;

/** What every new request must pass. */
export function requesterFaults(
  step: AuStep<{ mirn?: string | undefined; checksum?: number | undefined }>,
): Fault[] {
  const { market, sender, today, region, numberUsed } = step;
  return [
    ...pointFaults(step.body),
    ...when(region === 'vic', B2B_EVENTS.invalid, 'market', 'Victorian service requests are not supported'),
    ...when(
      !holdsRole(market, sender, 'retailer', today),
      B2B_EVENTS.invalid,
      null,
      'only a retailer raises a request',
    ),
    ...suspensionFaults(step),
    ...when(numberUsed, REQUEST_EVENTS.numberUsed, 'number'),
  ];
}

export function pointFaults({
  mirn,
  checksum,
}: {
  mirn?: string | undefined;
  checksum?: number | undefined;
}): Fault[] {
  if (!mirn) return [];
  return checksum === undefined
    ? [fault(COMMON_EVENTS.missing, 'checksum')]
    : checksumFaults({ mirn, checksum });
}

/** A fault for each of some fields that has no value. */
export function missing<Body>(body: Body, fields: (keyof Body & string)[], why: string): Fault[] {
  return fields.flatMap((field) => when(body[field] === undefined, COMMON_EVENTS.missing, field, why));
}

/** The request that a response is to. A transfer's reconnection and disconnection share one number. */
export function answered(
  { requests, sender, body }: AuStep<Addressee & { number?: string | undefined }>,
  protocol: Protocol,
  fits: (request: ServiceRequest) => boolean = () => true,
): ServiceRequest | undefined {
  const named = requests.filter(
    (each) =>
      each.protocol === protocol &&
      each.provider === sender &&
      each.number === body.number &&
      each.requester === (body.to ?? each.requester),
  );
  const fitting = named.filter(fits);
  return fitting.find(isOpen) ?? fitting.at(-1) ?? named.at(-1);
}

/** The sender's own request of that number. An implied one ends only with its transfer. */
export function ownRequest(
  { requests, sender, body }: AuStep<{ number: string }>,
  protocol: Protocol,
): ServiceRequest | undefined {
  return requests.find(
    (each) =>
      each.protocol === protocol &&
      each.requester === sender &&
      each.number === body.number &&
      !each.impliedBy,
  );
}
