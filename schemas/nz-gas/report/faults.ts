import type { FaultKind } from '../../core/faults.ts';

export const REPORT_FAULTS = {
  datesReversed: {
    code: '500',
    message: 'The report would end before it starts',
    remedy: 'Give an end date on or after the start date.',
  },
  futureStart: {
    code: '501',
    message: 'The report would start in the future',
    remedy: 'Give today or an earlier date.',
    rule: 'PR-010',
  },
  othersData: {
    code: '502',
    message: 'Only the industry body may report on another participant',
    remedy: 'Give your own participant code, or leave the criterion out.',
    rule: 'PR-010, PR-040, PR-110, PR-210',
  },
} satisfies Record<string, FaultKind>;
