import type { Case } from '../../../schemas/core/cases/case.ts';
import {
  type RequestStage,
  SERVICE_REQUEST,
  type ServiceRequest,
} from '../../../schemas/core/service-request/request.ts';
import { isOwed } from '../cases/deadlines.ts';
import { isOpen } from './duties.ts';

export function caseOf(request: ServiceRequest): Case<RequestStage> {
  const { caseId, subject, stage, requester, provider, deadlines, protocol, number, job, priority } = request;
  const open = isOpen(request);
  const cancelling = open && request.cancelAskedAt !== null;
  return {
    id: caseId,
    market: request.market,
    kind: SERVICE_REQUEST,
    subject,
    stage,
    open,
    parties: { requester, provider },
    waitingOn: open ? [provider] : [],
    stall:
      open && !deadlines.some((each) => isOwed(each) && !each.suspended)
        ? stallOf(request, cancelling)
        : null,
    facts: {
      protocol,
      market: request.calendar,
      number,
      job,
      priority,
      wantedOn: request.wantedOn,
      status: request.reports.findLast(({ overtaken }) => !overtaken)?.status ?? null,
      providerReference: request.providerReference,
      cancellation: cancelling ? 'requested' : null,
      transfer: request.impliedBy?.caseId ?? null,
    },
    deadlines,
  };
}

function stallOf({ provider, requester }: ServiceRequest, cancelling: boolean): string {
  const duty = cancelling ? 'answer the cancellation' : 'close it';
  return `${provider} must ${duty}, but no service level between it and ${requester} says by when, so no deadline is running.`;
}
