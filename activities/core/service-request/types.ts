import type { RequestStage } from '../../../schemas/core/service-request/request.ts';
import type { NamedCaseActivities } from '../cases/types.ts';

export type ServiceRequestActivities = NamedCaseActivities<
  { applyMessage: 'applyRequestMessage'; passDeadline: 'recordMissedDuty'; read: 'readRequests' },
  RequestStage
>;
