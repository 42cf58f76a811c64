import type { Dependencies } from '../on-subject.ts';
import type { NzRegistryActivities } from './types.ts';

export function nzRegistryActivities(_dependencies: Dependencies): NzRegistryActivities {
  return {};
}
