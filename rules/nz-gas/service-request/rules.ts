import type { Eiep6Type } from '../../../schemas/nz-gas/service-request/messages.ts';
import { changedText } from '../../core/inbox/changed-text.ts';
import {
  adding,
  type RequestRules,
  type RequestRuling,
  type RequestStep,
} from '../../core/service-request/step.ts';
import { EIEP6_TEXT, TEXT_CHANGED } from './forwarding.ts';
import { decideRequest } from './request.ts';
import { decideUpdate } from './update.ts';

export const NZ_RULES = {
  SVFAULT: notingChangedText(decideRequest),
  RESFLT: notingChangedText(decideUpdate),
  SVREQST: notingChangedText(decideRequest),
  SVUPDATE: notingChangedText(decideUpdate),
} satisfies Record<Eiep6Type, unknown> as RequestRules;

/** Tells the recipient of a file that could not carry some text where to find it as it was sent. */
function notingChangedText<Step extends RequestStep>(
  rule: (step: Step) => RequestRuling,
): (step: Step) => RequestRuling {
  return (step) => {
    const ruling = rule(step);
    if (!ruling.ok) return ruling;
    const { caseId, effects } = ruling.value;
    const fields = changedText(step.body, EIEP6_TEXT).map(([field]) => field);
    if (!caseId || fields.length === 0 || !effects.some((effect) => 'mail' in effect)) return ruling;
    const summary = `The forwarded ${step.type} could not carry the text of ${fields.join(', ')} as it was written`;
    return adding(ruling, {
      effects: [{ otherCase: caseId, note: { type: TEXT_CHANGED, summary, messageId: step.id } }],
    });
  };
}
