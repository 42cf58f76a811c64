import { countIcpsHeld } from '../../db/nz-gas/registry/holdings.ts';
import { icpsMatching } from '../../db/nz-gas/registry/search.ts';
import { countInWords } from '../../rules/core/words.ts';
import { REGISTRY } from '../../schemas/nz-gas/registry/codes.ts';
import { IcpIdentifier } from '../../schemas/nz-gas/registry/icp.ts';
import { workflowKinds } from '../../workflows/nz-gas/definitions.ts';
import type { Holding, MarketCases } from '../core/cases/hooks.ts';
import { serviceRequestKind } from '../core/cases/request-kind.ts';
import { allocationDuties, cycleKind } from './allocation/cases.ts';
import { switchKind, weeklySwitches } from './switch/cases.ts';
import { withTextAsSent } from './text-as-sent.ts';

const icps: Holding<number> = {
  field: 'icps',
  none: 0,
  read: (db, { code, role, today }) => countIcpsHeld(db, code, role, today),
  inWords: (count) => countInWords(count, 'ICP'),
};

export const cases: MarketCases = {
  caseKinds: [
    cycleKind,
    { ...serviceRequestKind, operatorMaySend: ['RESFLT', 'SVUPDATE'], completeView: withTextAsSent },
    switchKind,
  ],
  workflowKinds,
  normaliseSubject: (typed) => IcpIdentifier.safeParse(typed).data,
  searchSubjects: icpsMatching,
  reminders: { sender: REGISTRY, automatic: true },
  overviewFigures: [weeklySwitches],
  holdings: [icps, allocationDuties],
};
