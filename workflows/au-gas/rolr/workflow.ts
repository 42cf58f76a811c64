import { proxyActivities, proxyLocalActivities } from '@temporalio/workflow';
import type { RolrInbox, RolrStep, RolrSteps } from '../../../activities/au-gas/rolr/types.ts';
import {
  CUT_OFF,
  REPORTS,
  type RolrStage,
  SETTLEMENT,
  TRANSFER_TIME,
} from '../../../schemas/au-gas/rolr/event.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';
import { followCases } from '../../core/cases/follow-cases.ts';
import type { OpenCase } from '../../core/cases/open-case.ts';
import { RECORD_KEEPING } from '../../core/cases/record-keeping.ts';
import { retryForever } from '../../core/retry-forever.ts';

type Timer = typeof CUT_OFF | typeof TRANSFER_TIME | typeof SETTLEMENT | typeof REPORTS;
type Event = OpenCase<RolrStage, Timer>;

// A customer list of the largest size takes longer than other messages do.
const { applyRolrMessage, readRolrEvents } = proxyLocalActivities<RolrInbox>({
  ...RECORD_KEEPING,
  startToCloseTimeout: '5 minutes',
});

/** The workflow repeats a step that fails, for ever: a failed retailer's customers must not be left half moved. */
const STEP = { startToCloseTimeout: '1 hour', retry: { maximumAttempts: 1 } } as const;

// A lost batch costs little to repeat, so a dead worker is noticed soon. The files are written in one go.
const { settleOpenTransfers, moveCustomers, moveRemainingCustomers, recordRolrBreaches } =
  proxyActivities<RolrSteps>({
    ...STEP,
    heartbeatTimeout: '5 seconds',
  });
const { issueRolrFiles } = proxyActivities<RolrSteps>({ ...STEP, heartbeatTimeout: '20 seconds' });

/** Takes one retailer's customer lists in one market, and carries the event if that retailer fails. */
export function auRolr(subject: string, carried?: Standing<RolrStage>): Promise<void> {
  const activities = { applyMessage: applyRolrMessage, read: readRolrEvents };
  return followCases({ subject, activities, carried }, async (event: Event) => {
    await Promise.all([eventProtocol(event), keepDeadlines(event)]);
  });
}

async function eventProtocol(event: Event): Promise<void> {
  const isAt = (...stages: RolrStage[]): boolean => stages.some((stage) => stage === event.stage);
  const from = (time: Timer, step: RolrStep): Promise<void> => retryForever(() => event.at(time, step));

  // SA cl 7.2.1 and WA cl 104(4)(c): the parties to open transfers hear before the gas day starts.
  while (isAt('declared', 'settling')) await from(CUT_OFF, settleOpenTransfers);

  // From the start of the gas day, the customers are the retailer of last resort's.
  while (isAt('settled', 'moving')) await from(TRANSFER_TIME, moveCustomers);
  while (isAt('movingRest')) await from(TRANSFER_TIME, moveRemainingCustomers);

  // WA cl 104(5): the reports follow within a business day.
  while (isAt('issuing')) await from(TRANSFER_TIME, issueRolrFiles);
}

/** A deadline that passes is a breach at once, however far the steps have come. */
async function keepDeadlines(event: Event): Promise<void> {
  while (event.stage) await retryForever(() => event.expect([SETTLEMENT, REPORTS], recordRolrBreaches));
}
