import type { TimelineEntry } from '../../../schemas/core/cases/case.ts';
import { CLOSURE, type Closure, type ClosureMessage } from '../../../schemas/core/cases/closure.ts';
import { CASE_FAULTS } from '../../../schemas/core/cases/faults.ts';
import { type Fault, fault, refuse } from '../../../schemas/core/faults.ts';
import type { Received } from '../../../schemas/core/messages.ts';

export function isClosure(message: Received): message is ClosureMessage {
  return message.type === CLOSURE;
}

/** The case ended while the order to close it was waiting. */
export function refuseAsEnded({ caseId }: Pick<Closure, 'caseId'>): { ok: false; faults: Fault[] } {
  return refuse(fault(CASE_FAULTS.notOpen, null, caseId));
}

export function closureNote({ by, reason }: Closure): Omit<TimelineEntry, 'at'> {
  return { type: 'closed', actor: by, summary: `Closed by the operator: ${reason}`, messageId: null };
}
