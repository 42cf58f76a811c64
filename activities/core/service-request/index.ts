import { loadRequests } from '../../../db/core/service-request/requests.ts';
import { caseOf } from '../../../rules/core/service-request/case.ts';
import { type Dependencies, onSubject } from '../transaction.ts';
import { settleRequests } from './settle.ts';
import type { ServiceRequestActivities } from './types.ts';

export function serviceRequestActivities(dependencies: Dependencies): ServiceRequestActivities {
  return {
    applyRequestMessage: (subject, throughId) =>
      onSubject(dependencies, subject, async (transaction) =>
        (await settleRequests(transaction, subject, { throughId })).map(caseOf),
      ),

    recordMissedDuty: (subject, _caseId, firedAt) =>
      onSubject(dependencies, subject, async (transaction) => {
        const until = new Date(firedAt + transaction.store.clockOffsetMs);
        return (await settleRequests(transaction, subject, { until })).map(caseOf);
      }),

    readRequests: (subject) =>
      onSubject(dependencies, subject, async ({ tx }) => (await loadRequests(tx, subject)).map(caseOf)),
  };
}
