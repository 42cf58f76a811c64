import { deadlinesOwed } from '../../../db/core/cases/holdings.ts';
import { addIncidents } from '../../../db/nz-gas/allocation/incidents.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { countInWords } from '../../../rules/core/words.ts';
import { incidentsOnTimeline } from '../../../rules/nz-gas/allocation/cycle/incidents.ts';
import type { IsoDate, Month } from '../../../schemas/core/time.ts';
import { AGENT, NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { CaseKind, Holding } from '../../core/cases/hooks.ts';

export const cycleKind: CaseKind = {
  kind: NZ_ALLOCATION,
  builtInParties: [AGENT],
  endsByItself:
    'each stage runs on time, with estimates for what is missing, and the final one ends the month',
  onRecount: (tx, changes) =>
    addIncidents(
      tx,
      changes.flatMap(({ subject, entries }) => incidentsOnTimeline(subject, entries)),
    ),
};

/** What a participant still owes for the months whose allocation has begun. */
export const allocationDuties: Holding<{ period: Month; type: string; dueDate: IsoDate }[]> = {
  field: 'allocationDuties',
  none: [],
  async read(db, { code, role }) {
    const owed = role === 'retailer' || role === 'tso' ? await deadlinesOwed(db, NZ_ALLOCATION, code) : [];
    return owed.map(({ subject: period, ...duty }) => ({ period, ...duty }));
  },
  inWords(duties) {
    const counted = countInWords(duties.length, 'allocation duty', 'allocation duties');
    return counted && `${counted} (for ${distinct(duties.map(({ period }) => period)).join(', ')})`;
  },
};
