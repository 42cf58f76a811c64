import type { Closure } from '../../../schemas/core/cases/closure.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { REGISTRY } from '../../../schemas/nz-gas/registry/codes.ts';
import { CANCEL } from '../../../schemas/nz-gas/service-request/codes.ts';
import type { Eiep6Body, Eiep6Request } from '../../../schemas/nz-gas/service-request/messages.ts';
import type { RequestEffect, RequestStep } from '../../core/service-request/step.ts';
import { closureNotice } from '../closure-notice.ts';
import { nzTime } from '../time.ts';
import { forward } from './forwarding.ts';
import type { Eiep6Facts } from './parties.ts';

/** Each party gets the EIEP6 file that the other would have sent, with the registry as its sender. */
export function closureNotices(
  step: RequestStep<Closure> & Eiep6Facts,
  request: ServiceRequest,
): RequestEffect[] {
  const { id, receivedAt, body: closure } = step;
  const { caseId, subject, requester, provider, protocol } = request;
  const raised = step.raisingBody as Eiep6Request;
  const [asks, answers] =
    protocol === 'fault' ? (['SVFAULT', 'RESFLT'] as const) : (['SVREQST', 'SVUPDATE'] as const);
  const common = { sender: REGISTRY, sentAt: undefined, additionalInformation: 'Closed by the operator' };
  const { date: statusDate, time: statusTime } = nzTime(receivedAt);
  const cancellation = { ...raised, ...common, jobType: CANCEL };
  const update = {
    ...common,
    recipient: requester,
    number: raised.number,
    icp: raised.icp,
    jobId: request.providerReference ?? caseId,
    jobType: request.job,
    status: 'CN',
    statusDate,
    statusTime,
    // SVUPDATE must have these, and no work has changed the supply.
    ...(answers === 'SVUPDATE' && { powerOn: 'Y', mainSwitchOn: 'Y' }),
  };
  return [
    forward({ id, receivedAt, type: asks, sender: requester, body: cancellation as Eiep6Body }),
    forward({ id, receivedAt, type: answers, sender: provider, body: update as Eiep6Body }),
    ...[requester, provider].map((recipient) => closureNotice(closure, subject, recipient, receivedAt)),
  ].map((mail) => ({ mail: { ...mail, caseId } }));
}
