import type { Closure } from '../../../schemas/core/cases/closure.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { closureNote } from '../../core/cases/closure.ts';
import { textMail } from '../registry/text-notices.ts';
import { followImplied, notifyProvider } from './implied.ts';
import type { AuEffect, AuStep } from './step.ts';

/** The network operator gets the Cancel transaction, where there is one, and both parties a notice with the reason. */
export function closureNotices(step: AuStep<Closure>, request: ServiceRequest): AuEffect[] {
  const { caseId, subject, requester, provider, protocol, number } = request;
  const contents = {
    ...(step.site && { MIRN: subject }),
    Withdrawn: step.protocols.names[protocol] ?? protocol,
    Reference: number ?? caseId,
    Reason: closureNote(step.body).summary,
  };
  const hasCancel = step.site && (protocol === 'serviceOrder' || protocol === 'specialRead');
  return [
    ...(hasCancel ? notifyProvider(step, request, 'Cancel') : []),
    ...[requester, provider].map((to) => ({
      mail: textMail(step, { to, flow: 'SR-WITHDRAWN', caseId }, contents),
    })),
    ...followImplied(step, request, 'cancelled'),
  ];
}
