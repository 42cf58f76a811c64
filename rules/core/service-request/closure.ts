import type { Closure } from '../../../schemas/core/cases/closure.ts';
import { PROTOCOLS, type ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { REGISTRY } from '../../../schemas/nz-gas/registry/codes.ts';
import { CANCEL } from '../../../schemas/nz-gas/service-request/codes.ts';
import type { Eiep6Body, Eiep6Request } from '../../../schemas/nz-gas/service-request/messages.ts';
import { regionContext } from '../../au-gas/registry/step.ts';
import { textMail } from '../../au-gas/registry/text-notices.ts';
import { followImplied, notifyProvider } from '../../au-gas/service-request/implied.ts';
import type { AuStep } from '../../au-gas/service-request/step.ts';
import { forward } from '../../nz-gas/service-request/forwarding.ts';
import { nzTime } from '../../nz-gas/time.ts';
import { closureNote, refuseAsEnded } from '../cases/closure.ts';
import { endDeadlines } from '../cases/deadlines.ts';
import { closureNotice } from '../cases/reminders.ts';
import { isOpen } from './duties.ts';
import { accepted, type RequestEffect, type RequestRuling, type RequestStep } from './step.ts';

/** The operator cancels a request, without waiting for its provider's answer. */
export function decideClosure(step: RequestStep<Closure>): RequestRuling {
  const { body, receivedAt, refData } = step;
  const before = step.requests.find(({ caseId }) => caseId === body.caseId);
  if (!before || !isOpen(before)) return refuseAsEnded(body);
  const deadlines = endDeadlines(before.deadlines, receivedAt, 'dropped', refData);
  const request: ServiceRequest = { ...before, stage: 'cancelled', deadlines };
  const { calendar: region } = request;
  const notices =
    region === 'nz'
      ? nzNotices(step, request)
      : auNotices({ ...step, ...regionContext({ refData, region }, receivedAt) }, request);
  return accepted(request, [{ request, note: closureNote(body) }, ...notices]);
}

/** Each party gets the EIEP6 file that the other would have sent, with the registry as its sender. */
function nzNotices(step: RequestStep<Closure>, request: ServiceRequest): RequestEffect[] {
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

/** The network operator gets the Cancel transaction, where there is one, and both parties a notice with the reason. */
function auNotices(step: AuStep<Closure>, request: ServiceRequest): RequestEffect[] {
  const { caseId, subject, requester, provider, protocol, number } = request;
  const contents = {
    ...(step.site && { MIRN: subject }),
    Withdrawn: PROTOCOLS[protocol],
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
