import { proxyActivities } from '@temporalio/workflow';
import type { NzNotificationActivities } from '../../../activities/nz-gas/notification/types.ts';
import { FILE_WORK } from '../../core/cases/record-keeping.ts';
import { takeInOrder } from '../../core/cases/take-batches.ts';

// Not a local activity, since one answer can hold three months of mail.
const { answerResendRequest } = proxyActivities<NzNotificationActivities>(FILE_WORK);

/** NP-040 and NP-050: answers one participant's requests by file to have its mail sent again, in their order. */
export function nzResend(sender: string): Promise<void> {
  return takeInOrder(sender, answerResendRequest);
}
