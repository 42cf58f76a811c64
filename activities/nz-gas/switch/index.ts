import { saveCase } from '../../../db/core/cases/save.ts';
import { loadSwitches } from '../../../db/nz-gas/switch/switches.ts';
import { begin, caseChanges, passTime } from '../../../rules/core/changes.ts';
import { caseOf } from '../../../rules/nz-gas/switch/case.ts';
import { switchDecider } from '../../../rules/nz-gas/switch/decide.ts';
import { NZ_REGISTRY } from '../../../schemas/nz-gas/registry/kind.ts';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, inMarketTime, onSubject } from '../../core/transaction.ts';
import { applyWaitingMessages } from '../registry/waiting.ts';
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

    recordSwitchBreach: (icp, _caseId, firedAt) =>
      onSubject(dependencies, icp, async (transaction) => {
        const { tx, store } = transaction;
        // An answer may be waiting in the inbox since before the deadline.
        const before = begin(switchDecider, await applyWaitingMessages(transaction, icp), store.refData);
        const changes = passTime(before, inMarketTime(transaction, firedAt));
        for (const change of caseChanges(changes).cases) await saveCase(tx, change);
        return changes.state.switches.map(caseOf);
      }),

    readSwitches: (icp) =>
      onSubject(dependencies, icp, async ({ tx }) => (await loadSwitches(tx, [icp])).map(caseOf)),
  };
}
