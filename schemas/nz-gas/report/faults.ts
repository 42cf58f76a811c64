import { result } from '../../core/faults.ts';

export const REPORT_FAULTS = {
  datesReversed: result(
    500,
    'The report would end before it starts',
    'Give an end date on or after the start date.',
  ),
  futureStart: result(
    501,
    'The report would start in the future',
    'Give today or an earlier date.',
    'PR-010',
  ),
  othersData: result(
    502,
    'Only the industry body may report on another participant',
    'Give your own participant code, or leave the criterion out.',
    'PR-010, PR-040, PR-110, PR-210',
  ),
};
