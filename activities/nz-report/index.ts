import type { Dependencies } from '../on-subject.ts';
import type { NzReportActivities } from './types.ts';

export function nzReportActivities(_dependencies: Dependencies): NzReportActivities {
  return {};
}
