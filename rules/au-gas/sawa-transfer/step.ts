import { TRANSFER_EVENTS } from '../../../schemas/au-gas/sawa-transfer/faults.ts';
import { SAWA_TRANSFER, type Transfer } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { Deadline, Term } from '../../../schemas/core/cases/deadline.ts';
import { fault, refuse } from '../../../schemas/core/faults.ts';
import { isTicking } from '../../core/cases/deadlines.ts';
import { adding, type Note } from '../../core/decision.ts';
import { casesOf, type KnownSiteStep, type SiteRuling, type SiteStep } from '../registry/step.ts';

export function isOpen({ stage }: Transfer): boolean {
  return stage === 'REQ' || stage === 'OBJ' || stage === 'PEN';
}

/** A rule for a message that names a transfer by its RequestID. The message's receipt names that case. */
export function onRequest<Body extends { requestId: string }>(
  rule: (transfer: Transfer, step: KnownSiteStep<Body>) => SiteRuling,
): (step: SiteStep<Body>) => SiteRuling {
  return (step) => {
    const { site, body } = step;
    const transfer = casesOf<Transfer>(site, SAWA_TRANSFER).find((each) => each.requestId === body.requestId);
    if (!site || !transfer) return refuse(fault(TRANSFER_EVENTS.unknownRequest, 'requestId', body.requestId));
    return adding(rule(transfer, { ...step, site }), { caseId: transfer.caseId });
  };
}

/** The time to object, or to withdraw an objection, from the receipt of a message. */
export function fullBusinessDays({ region, at }: SiteStep, businessDays: number): Term {
  return { rule: 'fullBusinessDays', calendar: region, after: at.toISOString(), businessDays };
}

/** A message's line of the timeline. Of the two retailers, only its sender sees it. */
export function noteOf({ id, sender }: SiteStep, type: string, summary: string): Note {
  return { type, actor: sender, concerns: sender, messageId: id, summary };
}

export function running({ deadlines }: Transfer, ...types: string[]): Deadline | undefined {
  return deadlines.find((each) => isTicking(each) && types.includes(each.type));
}
