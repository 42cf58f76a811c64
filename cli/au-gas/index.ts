import type { MarketPackage } from '../core/market.ts';

export const auGas: MarketPackage = {
  load: async () => (await import('./market.ts')).markets,
};
