import type { Layout } from '../../../schemas/core/layouts/layout.ts';
import { DEFAULT_DETAIL, DEFAULT_HEADER } from '../../../schemas/nz-gas/exchange/default-file.ts';
import { EIEP1_DETAIL, EIEP1_HEADER } from '../../../schemas/nz-gas/exchange/eiep1.ts';
import { EIEP14B } from '../../../schemas/nz-gas/exchange/eiep14b.ts';
import { layoutTable } from '../core/layout-table.ts';
import { page } from '../core/markdown.ts';

const PROTOCOLS: Record<string, Layout[]> = {
  'EIEP1: consumption': [EIEP1_HEADER, EIEP1_DETAIL],
  'EIEP14B: product information': Object.values(EIEP14B),
  'Retailer default file': [DEFAULT_HEADER, DEFAULT_DETAIL],
};

export function eiepLayouts(): string {
  return page(
    'Layouts that the GIEP exchange checks',
    '[The exchange](../nz-gas/exchange.md#checks) says when a file is checked, and by which further rules. Only EIEP14B may be sent as JSON.',
    ...Object.entries(PROTOCOLS).flatMap(([title, layouts]) => [
      `## ${title}`,
      ...layouts.flatMap((layout) => [`### \`${layout.recordType}\``, layoutTable(layout)]),
    ]),
  );
}
