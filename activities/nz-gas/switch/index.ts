import { loadSwitches } from '../../../db/nz-gas/switch/switches.ts';
import { caseOf } from '../../../rules/nz-gas/switch/case.ts';
import { passTime } from '../../../rules/nz-gas/switch/decide.ts';
import { NZ_REGISTRY } from '../../../schemas/nz-gas/registry/kind.ts';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, onSubject } from '../../core/transaction.ts';
import { applyWaitingMessages } from '../registry/waiting.ts';
import { persist } from './persist.ts';
import type { NzSwitchActivities } from './types.ts';

export function nzSwitchActivities(dependencies: Dependencies): WithFailures<NzSwitchActivities> {
  return {
    failures: {
      kinds: [NZ_SWITCH],
      alongside: [NZ_REGISTRY],
      decide: 'applySwitchMessage',
      timers: ['recordSwitchBreach'],
    },

    applySwitchMessage: (icp, messageId) =>
      onSubject(dependencies, icp, async (transaction) => {
        const { switches } = await applyWaitingMessages(transaction, icp, messageId);
        return switches.map(caseOf);
      }),

    recordSwitchBreach: (icp, caseId, firedAt) =>
      onSubject(dependencies, icp, async (transaction) => {
        // An answer may be waiting in the inbox since before the deadline.
        let record = await applyWaitingMessages(transaction, icp);
        const current = record.switches.find((each) => each.caseId === caseId);
        const lapsed = current && passTime(current, new Date(firedAt + transaction.store.clockOffsetMs));
        if (lapsed && lapsed !== current) record = await persist(transaction, record, { switch: lapsed });
        return record.switches.map(caseOf);
      }),

    readSwitches: (icp) =>
      onSubject(dependencies, icp, async ({ tx }) => (await loadSwitches(tx, [icp])).map(caseOf)),
  };
}
