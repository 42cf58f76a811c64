import type { CriteriaOf, ReportName } from '../../schemas/nz-report/reports.ts';
import { eventDetail } from './event-detail.ts';
import { currentIcps, icpList } from './icp-list.ts';
import type { Query } from './run.ts';

/** What finds each report's rows. A report that is declared and not here does not compile. */
export const QUERIES: { [N in ReportName]: Query<CriteriaOf<N>> } = {
  'PR-010': icpList,
  'PR-020/retailer': icpList,
  'PR-020/distributor': icpList,
  'PR-020/meter-owner': icpList,
  'PR-020/all': icpList,
  'PR-030': eventDetail,
  'PR-140': currentIcps,
  'PR-160': currentIcps,
};
