import type { Dependencies } from '../on-subject.ts';
import type { NzNotificationActivities } from './types.ts';

export function nzNotificationActivities(_dependencies: Dependencies): NzNotificationActivities {
  return {};
}
