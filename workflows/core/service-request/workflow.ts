import { proxyLocalActivities } from '@temporalio/workflow';
import type { ServiceRequestActivities } from '../../../activities/core/service-request/types.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';
import type { Duty, RequestStage } from '../../../schemas/core/service-request/request.ts';
import { followCases } from '../cases/follow-cases.ts';
import type { OpenCase } from '../cases/open-case.ts';
import { RECORD_KEEPING } from '../cases/record-keeping.ts';

const { applyRequestMessage, readRequests, recordMissedDuty } =
  proxyLocalActivities<ServiceRequestActivities>(RECORD_KEEPING);

/** Carries each service request at one site, from the day it is raised until its provider closes it. */
export function serviceRequest(subject: string, carried?: Standing<RequestStage>): Promise<void> {
  const activities = { applyMessage: applyRequestMessage, read: readRequests };
  return followCases({ subject, activities, carried }, requestProtocol);
}

/** A missed duty is a breach, and stays owed: only the provider can end a request. It may skip any stage. */
async function requestProtocol(request: OpenCase<RequestStage, Duty>): Promise<void> {
  // The requester may ask to cancel at any stage, and is then owed an answer.
  const expect = (...duties: Duty[]): Promise<void> =>
    request.expect([...duties, 'cancellation'], recordMissedDuty);
  const closure: Duty[] = ['work', 'report', 'completion'];

  // The provider accepts or rejects the request,
  if (request.stage === 'sent') await expect('response', 'start', ...closure);
  // goes to the site,
  if (request.stage === 'accepted') await expect('start', ...closure);
  // and reports the work done, or why it was not.
  if (request.stage === 'underWay') await expect(...closure);
  await request.closes();
}
