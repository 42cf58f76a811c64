import { B2B_EVENTS, COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { Consumption } from '../../../schemas/au-gas/registry/meter-data.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import { REQUEST_EVENTS } from '../../../schemas/au-gas/service-request/events.ts';
import type { Addressee } from '../../../schemas/au-gas/service-request/fields.ts';
import type { AuProtocol } from '../../../schemas/au-gas/service-request/protocols.ts';
import type { SiteEvent } from '../../../schemas/au-gas/service-request/site-events.ts';
import { type Fault, fault, when } from '../../../schemas/core/faults.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { isOpen } from '../../core/service-request/duties.ts';
import type { RequestEffect, RequestRuling, RequestStep } from '../../core/service-request/step.ts';
import type { Notice } from '../asexml/mail.ts';
import { checksumFaults } from '../registry/checksum.ts';
import {
  holdsRole,
  type RegionContext,
  type SiteContext,
  type SiteEffect,
  suspensionFaults,
} from '../registry/step.ts';

export interface SiteFacts {
  /** The subject, if it is a MIRN in the register of the message's market. */
  site: Site | undefined;
  /** The rows that brought the site's reads, by message id. They are loaded only for events about meter data. */
  readRows: Map<number, Consumption>;
}

export type AuStep<Body = unknown> = RequestStep<Body> & SiteFacts & RegionContext;

export type AuOwnEffect =
  | { notice: Notice }
  | { siteEvent: SiteEvent }
  /** Changes the register, which is given as it stands when the effect is applied. */
  | { register(context: SiteContext): SiteEffect[] };

export type AuEffect = RequestEffect<AuOwnEffect>;
export type AuRuling = RequestRuling<AuOwnEffect>;

type Point = { mirn?: string | undefined; checksum?: number | undefined };

/** What every new request must pass. */
export function requesterFaults(step: AuStep<Point>): Fault[] {
  const { sender, region, numberUsed } = step;
  return [
    ...pointFaults(step.body),
    ...invalidIf(region === 'vic', 'market', 'Victorian service requests are not supported'),
    ...invalidIf(!holdsRole(step, sender, 'retailer'), null, 'only a retailer raises a request'),
    ...suspensionFaults(step),
    ...when(numberUsed, REQUEST_EVENTS.numberUsed, 'number'),
  ];
}

export function pointFaults({ mirn, checksum }: Point): Fault[] {
  if (!mirn) return [];
  return checksum === undefined
    ? [fault(COMMON_EVENTS.missing, 'checksum')]
    : checksumFaults({ mirn, checksum });
}

/** The event for a value that is well formed and wrong, if a condition holds. */
export function invalidIf(condition: unknown, field: string | null, why: string): Fault[] {
  return when(condition, B2B_EVENTS.invalid, field, why);
}

/** A fault for each of some fields that has no value. */
export function missing<Body>(body: Body, fields: (keyof Body & string)[], why: string): Fault[] {
  return fields.flatMap((field) => when(body[field] === undefined, COMMON_EVENTS.missing, field, why));
}

/** The request that a response is to. A transfer's reconnection and disconnection share one number. */
export function answered(
  { requests, sender, body }: AuStep<Addressee & { number?: string | undefined }>,
  protocol: AuProtocol,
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
  protocol: AuProtocol,
): ServiceRequest | undefined {
  return requests.find(
    (each) =>
      each.protocol === protocol &&
      each.requester === sender &&
      each.number === body.number &&
      !each.impliedBy,
  );
}
