import { loaderOf } from '../../cli/core/program.ts';
import { MARKETS } from '../../cli/markets.ts';

/** Every market, with its parts from every layer. */
export const INSTALLED = await loaderOf(MARKETS)();
