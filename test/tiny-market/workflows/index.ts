import { proxyLocalActivities } from '@temporalio/workflow';
import { followCases } from '../../../workflows/core/cases/follow-cases.ts';
import { RECORD_KEEPING } from '../../../workflows/core/cases/record-keeping.ts';

const { applyNomination, recordNominationBreach, readNominations } = proxyLocalActivities(RECORD_KEEPING);

export function tinyNomination(gasDay, carried) {
  const activities = { applyMessage: applyNomination, read: readNominations };
  return followCases({ subject: gasDay, activities, carried }, (nomination) =>
    nomination.expect(['confirmation'], recordNominationBreach),
  );
}
