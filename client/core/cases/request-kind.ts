import { loadCaseStates } from '../../../db/core/case-states/states.ts';
import { requestCircumstances } from '../../../rules/core/service-request/duties.ts';
import { SERVICE_REQUEST, type ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import type { CaseKind } from './hooks.ts';

/** A market that has service requests lists this, and adds what the operator may send in its protocols. */
export const serviceRequestKind: CaseKind = {
  kind: SERVICE_REQUEST,
  roles: { requester: ['retailer'], provider: ['meterOwner', 'distributor'] },
  async loadCircumstances(tx, subjects) {
    const requests = new Map<string, ServiceRequest>();
    for (const subject of subjects)
      for (const request of await loadCaseStates<ServiceRequest>(tx, { kind: SERVICE_REQUEST, subject }))
        requests.set(request.caseId, request);
    return (deadline) => {
      const request = requests.get(deadline.caseId);
      return request && requestCircumstances(request, deadline);
    };
  },
};
