import type { Dependencies } from '../on-subject.ts';
import type { NzExchangeActivities } from './types.ts';

export function nzExchangeActivities(_dependencies: Dependencies): NzExchangeActivities {
  return {};
}
