import { proxyActivities } from '@temporalio/workflow';
import type { NzExchangeActivities } from '../../../activities/nz-gas/exchange/types.ts';
import { FILE_WORK } from '../../core/cases/record-keeping.ts';
import { takeInOrder } from '../../core/cases/take-batches.ts';

// Not a local activity, since checking a full-sized file can outlast a workflow task.
const { transferNextFile } = proxyActivities<NzExchangeActivities>(FILE_WORK);

/** GI-030: empties one participant's outbox in order of arrival, so that no replacement overtakes its original. */
export function nzExchange(sender: string): Promise<void> {
  return takeInOrder(sender, transferNextFile);
}
