import { proxyLocalActivities } from '@temporalio/workflow';
import type { MeterDataActivities } from '../../../activities/au-gas/registry/types.ts';
import { RECORD_KEEPING } from '../../core/cases/record-keeping.ts';
import { takeBatches } from '../../core/cases/take-batches.ts';

const { loadReads, answerMeterData } = proxyLocalActivities<MeterDataActivities>(RECORD_KEEPING);

/** Takes one sender's meter data. A read that completes a case wakes that case's own workflow. */
export function auMeterData(_sender: string): Promise<void> {
  return takeBatches(async (messageId) => {
    while (await loadReads(messageId));
    await answerMeterData(messageId);
  });
}
