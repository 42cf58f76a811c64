import type { Standing } from '../../../schemas/core/cases/standing.ts';
import type { RequestStage } from '../../../schemas/core/service-request/request.ts';

export interface ServiceRequestActivities {
  applyRequestMessage(subject: string, messageId: number): Promise<Standing<RequestStage>>;
  /** Applies what has been received, then flags what was due by `firedAt`, in real milliseconds. */
  recordMissedDuty(subject: string, caseId: string, firedAt: number): Promise<Standing<RequestStage>>;
  readRequests(subject: string): Promise<Standing<RequestStage>>;
}
