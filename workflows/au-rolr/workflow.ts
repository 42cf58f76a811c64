import { proxyActivities, proxyLocalActivities } from '@temporalio/workflow';
import type { RolrInbox, RolrSteps } from '../../activities/au-rolr/types.ts';
import { CUT_OFF, type RolrStage, TRANSFER_TIME } from '../../schemas/au-rolr/event.ts';
import type { Standing } from '../../schemas/cases/standing.ts';
import { followCases } from '../cases/follow-cases.ts';
import { RECORD_KEEPING } from '../cases/record-keeping.ts';

// A customer list of the largest size takes longer than other messages do.
const { applyRolrMessage, readRolrEvents } = proxyLocalActivities<RolrInbox>({
  ...RECORD_KEEPING,
  startToCloseTimeout: '5 minutes',
});

/** The steps never give up: a failed retailer's customers must not be left half moved. */
const STEP = { startToCloseTimeout: '1 hour', retry: { maximumInterval: '1 minute' } } as const;

// A lost batch costs little to repeat, so a dead worker is noticed soon. The files are written in one go.
const { settleOpenTransfers, moveCustomers, moveRemainingCustomers } = proxyActivities<RolrSteps>({
  ...STEP,
  heartbeatTimeout: '5 seconds',
});
const { issueRolrFiles } = proxyActivities<RolrSteps>({ ...STEP, heartbeatTimeout: '20 seconds' });

/** Takes one retailer's customer lists in one market, and carries the event if that retailer fails. */
export function auRolr(subject: string, carried?: Standing<RolrStage>): Promise<void> {
  const activities = { applyMessage: applyRolrMessage, read: readRolrEvents };
  return followCases({ subject, activities, carried }, async (event) => {
    const isAt = (...stages: RolrStage[]): boolean => stages.some((stage) => stage === event.stage);

    // SA cl 7.2.1 and WA cl 104(4)(c): the parties to open transfers hear before the gas day starts.
    while (isAt('declared', 'settling')) await event.at(CUT_OFF, settleOpenTransfers);

    // From the start of the gas day, the customers are the retailer of last resort's.
    while (isAt('settled', 'moving')) await event.at(TRANSFER_TIME, moveCustomers);
    while (isAt('movingRest')) await event.at(TRANSFER_TIME, moveRemainingCustomers);

    // WA cl 104(5): the reports follow within a business day.
    while (isAt('issuing')) await event.at(TRANSFER_TIME, issueRolrFiles);
  });
}
