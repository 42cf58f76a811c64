import { LOGGED_TYPES } from '../../../schemas/nz-gas/report/logs.ts';
import type { CriteriaOf, ReportName } from '../../../schemas/nz-gas/report/reports.ts';
import { oversees } from '../../core/reference/participants.ts';
import { attributeList, attributeSummary, readyIcps } from './attributes.ts';
import { eventDetail } from './event-detail.ts';
import { gasGateTable } from './gas-gates.ts';
import { currentIcps, icpList } from './icp-list.ts';
import { maintenanceDetail, maintenanceSummary } from './maintenance.ts';
import type { Query } from './run.ts';
import { activityStatistics, costAllocation, giepStatistics, icpStatistics } from './statistics.ts';
import { switchCompliance, switchLengths } from './switching.ts';
import { tradingChanges } from './trading.ts';

/** What finds each report's rows. A report that is declared and not here does not compile. */
export const QUERIES: { [N in ReportName]: Query<CriteriaOf<N>> } = {
  'PR-010': icpList,
  'PR-020/retailer': icpList,
  'PR-020/distributor': icpList,
  'PR-020/meter-owner': icpList,
  'PR-020/all': icpList,
  'PR-030': eventDetail,
  'PR-040/historical-summary': switchCompliance('historical'),
  'PR-040/historical-detail': switchCompliance('historical'),
  'PR-040/current-summary': switchCompliance('current'),
  'PR-040/current-detail': switchCompliance('current'),
  'PR-060': ({ from, to, fileType }, { records, caller, today }) =>
    records.fileLog(
      caller.code,
      { from: from ?? today, to: to ?? today },
      fileType?.flatMap((each) => LOGGED_TYPES[each]),
    ),
  'PR-070/icps': icpStatistics,
  'PR-070/activity': activityStatistics,
  'PR-110/summary': maintenanceSummary,
  'PR-110/detail': maintenanceDetail,
  'PR-120': gasGateTable,
  'PR-140': currentIcps,
  'PR-160': currentIcps,
  'PR-170': readyIcps,
  'PR-180': (round, { records, caller }) => records.userActivity(caller.code, round),
  'PR-190': costAllocation,
  'PR-210': switchLengths,
  'PR-220': tradingChanges,
  'PR-230': giepStatistics,
  'PR-240': (round, { records, caller }) =>
    records.meterMismatches(round, oversees(caller) ? undefined : caller.code),
  'PR-250/summary': attributeSummary,
  'PR-250/list': attributeList,
};
