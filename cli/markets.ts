import { auGas } from './au-gas/index.ts';
import type { MarketPackage } from './core/market.ts';
import { nzGas } from './nz-gas/index.ts';

export const MARKETS: MarketPackage[] = [nzGas, auGas];
