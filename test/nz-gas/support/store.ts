// These tests open stores that run only New Zealand’s gas market, which shows that no other is needed.

import * as any from '../../support/market.ts';

export const MARKETS = ['nz-gas'];

export const openMarket = (options) => any.openMarket({ markets: MARKETS, ...options });
export const ownMarket = (options) => any.ownMarket({ markets: MARKETS, ...options });
