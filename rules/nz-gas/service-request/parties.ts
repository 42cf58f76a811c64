import { type ServiceRequest, threadOf } from '../../../schemas/core/service-request/request.ts';
import {
  EIEP6_FILES,
  type Eiep6Body,
  type Eiep6Type,
} from '../../../schemas/nz-gas/service-request/messages.ts';
import type { RequestStep } from '../../core/service-request/step.ts';

export type Eiep6Step<Body extends Eiep6Body = Eiep6Body> = RequestStep<Body> &
  Eiep6Facts & { type: Eiep6Type };

export interface Eiep6Facts {
  /** The subject is an ICP in the register. */
  isIcp: boolean;
  /** The body of the message that raised the request. It is loaded only for the operator's closure. */
  raisingBody?: unknown;
}

type Named = Pick<ServiceRequest, 'protocol' | 'requester' | 'provider'> & { number: string };

/** The party that a message is for. Its recipient may be only that party's agent. */
export function addresseeOf({ receivedOnBehalfOf, recipient }: Eiep6Body): string {
  return receivedOnBehalfOf ?? recipient;
}

/** The request that a message raises or is about. */
export function namedBy({ type, sender, body }: Pick<Eiep6Step, 'type' | 'sender' | 'body'>): Named {
  const { protocol, from } = EIEP6_FILES[type];
  const other = addresseeOf(body);
  const parties =
    from === 'requester' ? { requester: sender, provider: other } : { requester: other, provider: sender };
  return { protocol, number: body.number, ...parties };
}

/** To anyone but its two parties, a request is as if it did not exist. */
export function requestOf(step: Eiep6Step): ServiceRequest | undefined {
  const named = namedBy(step);
  return step.requests.find((each) => threadOf(each) === threadOf(named) && each.provider === named.provider);
}
