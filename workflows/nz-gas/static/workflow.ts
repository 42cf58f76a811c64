import { proxyActivities } from '@temporalio/workflow';
import type { NzStaticActivities } from '../../../activities/nz-gas/static/types.ts';
import { FILE_WORK } from '../../core/cases/record-keeping.ts';
import { takeInOrder } from '../../core/cases/take-batches.ts';

// Finding the retailers to notify reads every ICP that has a changed code, which is too long for a local activity.
const { applyCodeFile } = proxyActivities<NzStaticActivities>(FILE_WORK);

/** Applies one owner's files of price and loss codes, earlier ones first. Nothing is owed afterwards. */
export function nzStatic(owner: string): Promise<void> {
  return takeInOrder(owner, applyCodeFile);
}
