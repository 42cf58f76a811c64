import { nextParts } from '../../../db/core/inbox/undecided.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { NZ_REGISTRY, NZ_REGISTRY_FILE } from '../../../schemas/nz-gas/registry/kind.ts';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, inLockedTransaction } from '../../core/transaction.ts';
import { acknowledgeFile } from './acknowledge.ts';
import type { NzRegistryActivities } from './types.ts';
import { decideWaiting } from './waiting.ts';

const BATCH = 500;

export function nzRegistryActivities(dependencies: Dependencies): WithFailures<NzRegistryActivities> {
  async function decide(icps: string[], throughId: number): Promise<void> {
    await inLockedTransaction(dependencies, icps, (transaction) =>
      decideWaiting(transaction, icps, throughId),
    );
  }

  return {
    failures: {
      kinds: [NZ_REGISTRY],
      alongside: [NZ_SWITCH],
      decide: 'maintainIcp',
      batch: {
        kind: NZ_REGISTRY_FILE,
        decideRows: 'applyMaintenanceRows',
        answer: 'acknowledgeMaintenanceFile',
      },
    },

    maintainIcp: (icp, messageId) => decide([icp], messageId),

    async applyMaintenanceRows(messageId) {
      const rows = await nextParts(dependencies.db, messageId, BATCH);
      const last = rows.at(-1);
      if (last) await decide(distinct(rows.map(({ subject }) => subject)), last.id);
      return last !== undefined;
    },

    acknowledgeMaintenanceFile: (messageId) =>
      inLockedTransaction(dependencies, `message ${messageId}`, (transaction) =>
        acknowledgeFile(transaction, messageId),
      ),
  };
}
