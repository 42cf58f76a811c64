// These tests open stores that run only the Australian gas markets, which shows that no other is needed.

import * as any from '../../support/market.ts';

export const MARKETS = ['wa', 'sa', 'vic'];

export const openMarket = (options) => any.openMarket({ markets: MARKETS, ...options });
export const ownMarket = (options) => any.ownMarket({ markets: MARKETS, ...options });
