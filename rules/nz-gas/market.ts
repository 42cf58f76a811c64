import type { MarketDefinition } from '../../schemas/core/market.ts';
import { NZ_GAS } from '../../schemas/nz-gas/market.ts';
import { NZ_ROLES } from '../../schemas/nz-gas/roles.ts';
import { OWN_LISTS } from './reference.ts';

export const nzGas: MarketDefinition = {
  id: NZ_GAS,
  name: 'New Zealand gas',
  calendar: 'nz',
  ...NZ_ROLES,
  referenceLists: OWN_LISTS,
};
