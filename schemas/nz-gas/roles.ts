import type { MarketRoles } from '../core/roles.ts';

/** Those whom a metering event may name as owners. They have no functions of their own (SD-060). */
export const EQUIPMENT_ROLES = [
  'loggerOwner',
  'correctorOwner',
  'telemetryOwner',
  'advancedMeterOwner',
] as const;

declare module '../core/roles.ts' {
  interface RoleNames extends Record<'allocationAgent' | (typeof EQUIPMENT_ROLES)[number], true> {}
}

export const ROLES = [
  'retailer',
  'distributor',
  'meterOwner',
  'tso',
  'allocationAgent',
  'industryBody',
  'viewer',
  ...EQUIPMENT_ROLES,
] as const;

export const NZ_ROLES: MarketRoles = {
  roles: ROLES,
  tradingRoles: ['retailer', 'tso', 'distributor', 'meterOwner'],
};
