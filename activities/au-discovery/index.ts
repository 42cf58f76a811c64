import type { Dependencies } from '../on-subject.ts';
import type { DiscoveryActivities } from './types.ts';

export function auDiscoveryActivities(_dependencies: Dependencies): DiscoveryActivities {
  return {};
}
