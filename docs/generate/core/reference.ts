import type { FaultKind } from '../../../schemas/core/faults.ts';
import { markdownTable, page } from './markdown.ts';

/** What a market's folder adds to docs/reference/. */
export interface MarketReference {
  name: string;
  /** By file name. `holds` is the page's line in the index. */
  pages: Record<string, { holds: string; render: () => string }>;
  /** Its tables of result codes. */
  faults: Record<string, FaultKind>[];
}

export function indexPage(markets: MarketReference[]): string {
  return page(
    'Reference',
    'These pages are generated from the declarations that Linepack uses to read and write its files. [Result codes](result-codes.md) lists the faults and warnings of every market, each with its remedy.',
    ...markets.flatMap(({ name, pages }) => [
      `## ${name}`,
      markdownTable(
        ['Page', 'Fields of'],
        Object.entries(pages).map(([file, { holds }]) => [`[${file}](${file})`, holds]),
      ),
    ]),
  );
}
