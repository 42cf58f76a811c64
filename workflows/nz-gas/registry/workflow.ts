import { proxyLocalActivities } from '@temporalio/workflow';
import type { NzRegistryActivities } from '../../../activities/nz-gas/registry/types.ts';
import { RECORD_KEEPING } from '../../core/cases/record-keeping.ts';
import { takeBatches } from '../../core/cases/take-batches.ts';

const { maintainIcp } = proxyLocalActivities<NzRegistryActivities>(RECORD_KEEPING);
const { applyMaintenanceRows, acknowledgeMaintenanceFile } = proxyLocalActivities<NzRegistryActivities>({
  ...RECORD_KEEPING,
  startToCloseTimeout: '5 minutes',
});

/** Takes the messages sent through the API for one ICP. Maintenance has no deadline, so nothing is waited for. */
export function nzMaintenance(icp: string): Promise<void> {
  return takeBatches((messageId) => maintainIcp(icp, messageId));
}

/** Takes one sender's files, each to its end before the next, since a meter may move from one to another. */
export function nzMaintenanceFile(_sender: string): Promise<void> {
  let previous = Promise.resolve();
  return takeBatches((messageId) => {
    const apply = async (): Promise<void> => {
      while (await applyMaintenanceRows(messageId));
      await acknowledgeMaintenanceFile(messageId);
    };
    previous = previous.then(apply, apply);
    return previous;
  });
}
