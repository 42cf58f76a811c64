import { loadSwitches } from '../../../db/nz-gas/switch/switches.ts';
import { switchesByWeek } from '../../../db/nz-gas/switch/weekly.ts';
import { recentWeeks } from '../../../rules/core/cases/overview.ts';
import { switchCircumstances } from '../../../rules/nz-gas/switch/recount.ts';
import { SwitchWeeks } from '../../../schemas/nz-gas/switch/overview.ts';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import type { CaseKind, OverviewFigure } from '../../core/cases/hooks.ts';

export const switchKind: CaseKind = {
  kind: NZ_SWITCH,
  roles: { oldRetailer: ['retailer'], newRetailer: ['retailer'] },
  incoming: { party: 'newRetailer', inStages: ['requested', 'accepted', 'withdrawalRejected'] },
  operatorMaySend: ['GAN', 'GTN', 'GNW', 'GAW', 'GAC'],
  async loadCircumstances(tx, icps, refData) {
    const switches = new Map((await loadSwitches(tx, icps)).map((each) => [each.caseId, each]));
    return (deadline) => {
      const current = switches.get(deadline.caseId);
      return current && switchCircumstances(current, deadline, refData);
    };
  },
};

export const weeklySwitches: OverviewFigure<SwitchWeeks> = {
  field: 'switchesByWeek',
  schema: SwitchWeeks,
  async read(db, today, party) {
    const weeks = recentWeeks(today);
    const [requested, completed] = await Promise.all([
      switchesByWeek(db, 'requested', weeks[0] ?? today, party),
      switchesByWeek(db, 'completed', weeks[0] ?? today, party),
    ]);
    return weeks.map((week) => ({
      week,
      requested: requested.get(week) ?? 0,
      completed: completed.get(week) ?? 0,
    }));
  },
};
