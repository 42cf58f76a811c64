import { auGas } from './au-gas/index.ts';
import { indexPage, type MarketReference } from './core/reference.ts';
import { resultCodes } from './core/result-codes.ts';
import { nzGas } from './nz-gas/index.ts';

/** A new market adds itself here. */
export const MARKETS: MarketReference[] = [nzGas, auGas];

export const PAGES: Record<string, () => string> = {
  'README.md': () => indexPage(MARKETS),
  'result-codes.md': () => resultCodes(MARKETS),
  ...Object.fromEntries(
    MARKETS.flatMap(({ pages }) => Object.entries(pages).map(([file, { render }]) => [file, render])),
  ),
};
