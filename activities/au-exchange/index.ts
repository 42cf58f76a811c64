import type { Dependencies } from '../on-subject.ts';
import type { ExchangeActivities } from './types.ts';

export function auExchangeActivities(_dependencies: Dependencies): ExchangeActivities {
  return {};
}
