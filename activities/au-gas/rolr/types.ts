import type { RolrStage } from '../../../schemas/au-gas/rolr/event.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';

export interface RolrInbox {
  /** Decides a declaration or a customer list, after any for the same retailer that came before it. */
  applyRolrMessage(subject: string, messageId: number): Promise<Standing<RolrStage>>;
  readRolrEvents(subject: string): Promise<Standing<RolrStage>>;
}

/** `firedAt` is in real milliseconds. */
export type RolrStep = (subject: string, caseId: string, firedAt: number) => Promise<Standing<RolrStage>>;

/** Each does the next batch of its stage and commits it with the event's place, so each is safe to repeat. */
export interface RolrSteps {
  settleOpenTransfers: RolrStep;
  moveCustomers: RolrStep;
  /** The MIRNs that need the rules: those with an open case, a waiting message or a later-dated entry. */
  moveRemainingCustomers: RolrStep;
  issueRolrFiles: RolrStep;
  /** Marks the operator's deadlines that have passed, at whatever stage the event is. */
  recordRolrBreaches: RolrStep;
}

export type AuRolrActivities = RolrInbox & RolrSteps;
