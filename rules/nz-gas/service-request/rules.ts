import { NZ_GAS } from '../../../schemas/nz-gas/market.ts';
import type { Eiep6Type } from '../../../schemas/nz-gas/service-request/messages.ts';
import { NZ_PROTOCOLS } from '../../../schemas/nz-gas/service-request/protocols.ts';
import { adding } from '../../core/decision.ts';
import { changedText } from '../../core/inbox/changed-text.ts';
import type { RequestProtocols, RequestRuling, RequestStep } from '../../core/service-request/step.ts';
import { closureNotices } from './closure.ts';
import { EIEP6_TEXT, TEXT_CHANGED } from './forwarding.ts';
import type { Eiep6Facts } from './parties.ts';
import { decideRequest } from './request.ts';
import { decideUpdate } from './update.ts';

export const EIEP6_PROTOCOLS: RequestProtocols<never, Eiep6Facts> = {
  names: NZ_PROTOCOLS,
  framing: [
    'fileType',
    'rowCount',
    'version',
    'sender',
    'sentOnBehalfOf',
    'receivedOnBehalfOf',
    'sentAt',
    'initiatedAt',
  ],
  marketOf: () => ({ id: NZ_GAS, calendar: 'nz' }),
  rules: {
    SVFAULT: notingChangedText(decideRequest),
    RESFLT: notingChangedText(decideUpdate),
    SVREQST: notingChangedText(decideRequest),
    SVUPDATE: notingChangedText(decideUpdate),
  } satisfies Record<Eiep6Type, unknown> as RequestProtocols<never, Eiep6Facts>['rules'],
  closureNotices,
};

/** Tells the recipient of a file that could not carry some text where to find it as it was sent. */
function notingChangedText<S extends RequestStep>(
  rule: (step: S) => RequestRuling,
): (step: S) => RequestRuling {
  return (step) => {
    const ruling = rule(step);
    if (!ruling.ok) return ruling;
    const { caseId, effects } = ruling.value;
    const fields = changedText(step.body, EIEP6_TEXT).map(([field]) => field);
    if (!caseId || fields.length === 0 || !effects.some((effect) => 'mail' in effect)) return ruling;
    const summary = `The forwarded ${step.type} could not carry the text of ${fields.join(', ')} as it was written`;
    return adding(ruling, {
      effects: [{ noteOn: caseId, note: { type: TEXT_CHANGED, summary, messageId: step.id } }],
    });
  };
}
