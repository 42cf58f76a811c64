import type { MarketRoles } from '../core/roles.ts';

export const AU_ROLES: MarketRoles = {
  roles: ['retailer', 'distributor', 'meterOwner', 'tso', 'industryBody', 'viewer'],
  tradingRoles: ['retailer', 'tso', 'distributor', 'meterOwner'],
};
