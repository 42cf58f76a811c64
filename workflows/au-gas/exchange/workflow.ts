import { proxyLocalActivities } from '@temporalio/workflow';
import type { AuExchangeActivities } from '../../../activities/au-gas/exchange/types.ts';
import { RECORD_KEEPING } from '../../core/cases/record-keeping.ts';
import { takeInOrder } from '../../core/cases/take-batches.ts';

const { passOnExchange } = proxyLocalActivities<AuExchangeActivities>(RECORD_KEEPING);

/** Passes on one sender's exchanges, earlier ones first. Nothing is owed afterwards, so there are no timers. */
export function auExchange(sender: string): Promise<void> {
  return takeInOrder(sender, passOnExchange);
}
