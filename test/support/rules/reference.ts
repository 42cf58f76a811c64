import { MARKETS } from '../../../client/markets.ts';
import { listsOf } from '../../../schemas/core/market.ts';

export const LISTS = listsOf(MARKETS);
