import { REGIONS, type Region } from '../../schemas/au-gas/registry/regions.ts';
import type { MarketDefinition } from '../../schemas/core/market.ts';

export function auGas(region: Region): MarketDefinition {
  return { id: region, name: REGIONS[region].name, calendar: region };
}
