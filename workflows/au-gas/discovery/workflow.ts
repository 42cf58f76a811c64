import { proxyLocalActivities } from '@temporalio/workflow';
import type { AuDiscoveryActivities } from '../../../activities/au-gas/discovery/types.ts';
import { RECORD_KEEPING } from '../../core/cases/record-keeping.ts';
import { takeBatches } from '../../core/cases/take-batches.ts';

const { answerEnquiries } = proxyLocalActivities<AuDiscoveryActivities>(RECORD_KEEPING);

/** Answers one sender's enquiries. Each is answered at once (WA cl 75), so nothing is ever owed. */
export function auDiscovery(sender: string): Promise<void> {
  return takeBatches((messageId) => answerEnquiries(sender, messageId));
}
