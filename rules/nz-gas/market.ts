import type { MarketDefinition } from '../../schemas/core/market.ts';
import { NZ_GAS } from '../../schemas/nz-gas/market.ts';
import { OWN_LISTS } from './reference.ts';

export const nzGas: MarketDefinition = {
  id: NZ_GAS,
  name: 'New Zealand gas',
  calendar: 'nz',
  referenceLists: OWN_LISTS,
};
