import type { z } from 'zod';
import type { Transaction } from '../../../schemas/au-gas/asexml/transaction.ts';
import { Rejection, Withdrawal } from '../../../schemas/au-gas/service-request/by-case.ts';
import { REQUEST_EVENTS as EVENTS } from '../../../schemas/au-gas/service-request/events.ts';
import { ADDRESSEE } from '../../../schemas/au-gas/service-request/fields.ts';
import { ORDER_REQUEST, ORDER_RESPONSE } from '../../../schemas/au-gas/service-request/orders.ts';
import type { AuProtocol } from '../../../schemas/au-gas/service-request/protocols.ts';
import {
  READ_REQUEST,
  READ_RESPONSE,
  VERIFY_REQUEST,
  VERIFY_RESPONSE,
} from '../../../schemas/au-gas/service-request/reads.ts';
import type { FaultKind } from '../../../schemas/core/faults.ts';
import { SERVICE_REQUEST, subjectOf, threadOf } from '../../../schemas/core/service-request/request.ts';
import type { Delivery, Inbound, Placing } from '../asexml/arrival.ts';

interface Named {
  mirn?: string;
  number?: string;
  to?: string;
  actionType?: string;
}

const BAD_VALUE: Record<string, FaultKind> = {
  actionType: EVENTS.actionType,
  reason: EVENTS.readReason,
  code1: EVENTS.code1,
  code2: EVENTS.code2,
  code3: EVENTS.code3,
};

function inbound(
  title: string,
  transaction: Transaction,
  place: (body: Named, delivery: Delivery) => Placing,
): Inbound {
  const schema = (transaction.schema as z.ZodObject).extend(ADDRESSEE);
  return {
    type: transaction.element,
    title,
    kind: SERVICE_REQUEST,
    b2b: true,
    transaction,
    schema,
    events: transaction === ORDER_RESPONSE ? { ...BAD_VALUE, number: EVENTS.badNumber } : BAD_VALUE,
    place,
  };
}

const request =
  (protocol: AuProtocol) =>
  ({ mirn, number = '', actionType }: Named, { sender: requester }: Delivery): Placing => ({
    subject: subjectOf(mirn, requester, number),
    [actionType === 'Cancel' ? 'follows' : 'thread']: threadOf({ requester, protocol, number }),
  });

/** An order by address is found by its number, though its closure may name the new MIRN. */
const response =
  (protocol: AuProtocol) =>
  ({ mirn, number, to }: Named, { sender }: Delivery): Placing => ({
    subject: subjectOf(mirn, to ?? sender, number ?? 'none'),
    ...(to && number && { follows: threadOf({ requester: to, protocol, number }) }),
  });

const byCase = (type: string, title: string, schema: z.ZodType<object>): Inbound => ({
  type,
  title,
  kind: SERVICE_REQUEST,
  schema,
  place: ({ caseId }: Withdrawal) => ({ subject: caseId, refersTo: Number(caseId.slice('SR-'.length)) }),
});

/** By the last step of each one's route. */
export const REQUEST_MESSAGES = {
  orders: inbound('Raise or cancel a service order', ORDER_REQUEST, request('serviceOrder')),
  'order-responses': inbound('Accept or close a service order', ORDER_RESPONSE, response('serviceOrder')),
  'special-reads': inbound('Ask for a special read, or cancel one', READ_REQUEST, request('specialRead')),
  'special-read-responses': inbound(
    'Accept a special read, or close it with no read',
    READ_RESPONSE,
    response('specialRead'),
  ),
  verifications: inbound('Ask for a read to be verified', VERIFY_REQUEST, request('verification')),
  'verification-responses': inbound(
    'Give the result of a verification',
    VERIFY_RESPONSE,
    response('verification'),
  ),
  rejections: byCase('Rejection', 'Reject a request, or refuse its cancellation', Rejection),
  withdrawals: byCase('Withdrawal', 'Withdraw a verification or a request for missing data', Withdrawal),
} satisfies Record<string, Inbound>;
