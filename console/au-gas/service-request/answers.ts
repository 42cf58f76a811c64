import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { MirnView } from '../../../schemas/au-gas/registry/api.ts';
import { ADDRESS } from '../../../schemas/au-gas/registry/details.ts';
import { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { REJECTION } from '../../../schemas/au-gas/service-request/by-case.ts';
import { REQUEST_EVENTS as EVENTS } from '../../../schemas/au-gas/service-request/events.ts';
import { ORDER_RESPONSE } from '../../../schemas/au-gas/service-request/orders.ts';
import { READ_RESPONSE, VERIFY_RESPONSE } from '../../../schemas/au-gas/service-request/reads.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { RequestCase } from '../../core/service-request/request.ts';
import { filled, needing, only } from '../../core/ui/asked.ts';
import type { MessageForm } from '../../core/ui/message-button.tsx';
import type { Values } from '../../core/ui/values.ts';
import { named } from '../registry/paths.ts';
import { closure } from './closure.ts';
import { pathOf } from './requests.ts';

const GROUNDS = [
  B2B_EVENTS.invalid,
  B2B_EVENTS.notResponsible,
  EVENTS.outsideArea,
  EVENTS.characterisation,
  EVENTS.load,
  EVENTS.pressure,
  EVENTS.licence,
  EVENTS.noRead,
];

/** The fields by which every later message identifies the request. */
function naming({ market, point, number, protocol, job }: RequestCase): object {
  const work = protocol === 'serviceOrder' ? { job } : protocol === 'specialRead' && { reason: job };
  return { ...(point && named({ region: Region.parse(market), mirn: point })), number, ...work };
}

export function cancellation(request: RequestCase, raised: Values): MessageForm {
  const { caseId, market, protocol, provider, wantedOn, point } = request;
  const region = Region.parse(market);
  if (protocol !== 'serviceOrder' && protocol !== 'specialRead')
    return {
      label: 'Withdraw the request',
      lead: `It ends at once, and ${provider} is told.`,
      path: pathOf(region, 'withdrawals'),
      given: { caseId },
    };
  const address = Object.entries(raised).filter(([key]) => !point && key in ADDRESS);
  return {
    label: 'Cancel the request',
    lead: `It stays open until ${provider} answers, who may have done the work already.`,
    path: pathOf(region, protocol === 'serviceOrder' ? 'orders' : 'special-reads'),
    given: {
      actionType: 'Cancel',
      to: provider,
      ...naming(request),
      preferredDate: wantedOn,
      ...Object.fromEntries(address),
    },
  };
}

interface Known {
  site: MirnView | undefined;
  raised: Values;
  today: IsoDate;
}

/** What the network operator might send next, likeliest first. */
export function answers(request: RequestCase, { site, raised, today }: Known): (MessageForm | false)[] {
  const { caseId, market, protocol, stage, cancelling, requester, providerReference, wantedOn } = request;
  const region = Region.parse(market);
  const given = { to: requester, ...naming(request) };
  const rejection: MessageForm | false = stage === 'sent' && {
    label: 'Reject',
    lead: 'This ends the request.',
    path: pathOf(region, 'rejections'),
    given: { caseId },
    fields: only(REJECTION, {
      code: {
        ask: 'Ground',
        value: B2B_EVENTS.invalid.code,
        codes: Object.fromEntries(GROUNDS.map(({ code, message }) => [code, `${message} (${code})`])),
      },
      explanation: {},
    }),
  };
  if (protocol === 'missingData') return [rejection];
  if (protocol === 'verification') {
    const fields = only(filled(VERIFY_RESPONSE.fields, raised), {
      adjustment: { value: 'No Change' },
      readDate: {},
      index: { ask: 'Right index' },
    });
    const lead = 'Send an adjusted read as meter data too.';
    return [
      { label: 'Give the result', lead, path: pathOf(region, 'verification-responses'), given, fields },
      rejection,
    ];
  }

  const isOrder = protocol === 'serviceOrder';
  const reference = only(ORDER_RESPONSE.fields, {
    providerReference: { ask: 'Your reference', value: providerReference },
  });
  const response = (
    label: string,
    lead: string,
    responseType: string,
    form: Partial<MessageForm> = {},
  ): MessageForm => ({
    ...form,
    label,
    lead,
    path: pathOf(region, isOrder ? 'order-responses' : 'special-read-responses'),
    given: { ...given, responseType },
    fields: { ...form.fields, ...reference },
  });
  const booked = { preferredDate: { ask: 'Booked for', needed: true, value: wantedOn } };
  const noAccess = only(READ_RESPONSE.fields, {
    noAccess: { ask: 'Reason', needed: true },
    meterNumber: { needed: true, value: site?.details?.meterNumber },
    ...booked,
    ...needing('nextAvailableDate'),
  });
  return [
    cancelling && response('Confirm the cancellation', 'The request ends with no work done.', 'Closure'),
    cancelling && {
      label: 'Refuse the cancellation',
      lead: 'The request goes on, under its first deadlines.',
      path: pathOf(region, 'rejections'),
      given: { caseId, code: EVENTS.cannotCancel.code },
      fields: only(REJECTION, { explanation: {} }),
    },
    stage === 'sent' &&
      response('Accept', `${requester} is told that you will do the work.`, 'Initial', {
        fields: only(ORDER_RESPONSE.fields, booked),
      }),
    rejection,
    isOrder
      ? response(
          'Close the order',
          'This ends the order. Finished work changes the register at once.',
          'Closure',
          closure(request, site, today),
        )
      : response('Report no access', 'This ends the request with no read.', 'Closure', { fields: noAccess }),
  ];
}
