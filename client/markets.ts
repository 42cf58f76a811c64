import { Region } from '../schemas/au-gas/registry/regions.ts';
import { auGas } from './au-gas/market.ts';
import type { ClientMarket } from './core/market.ts';
import { nzGas } from './nz-gas/market.ts';

/** The markets of an engine that a program makes with `createEngine`. */
export const MARKETS: ClientMarket[] = [nzGas, ...Region.options.map(auGas)];
