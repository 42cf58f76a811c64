import { groupBy } from '../../../rules/core/lists.ts';
import { EXCHANGES } from '../../../schemas/au-gas/exchange/catalogue.ts';
import type { Exchange, Form, Party } from '../../../schemas/au-gas/exchange/exchange.ts';
import { layoutTable, pathTable } from '../core/layout-table.ts';
import { page } from '../core/markdown.ts';
import { howWritten } from './transactions.ts';

const PARTIES: Record<Party, string> = {
  retailer: 'a retailer',
  distributor: 'a network operator',
  operator: 'the market operator',
};

function formBlocks(form: Form): string[] {
  if (form.as === 'file') return [`The CSV file \`${form.table.name}\`.`, layoutTable(form.table)];
  if (form.as === 'elements') return [howWritten(form.transaction), pathTable(form.transaction.fields)];
  const { csv, recordCount } = form.transaction.fields;
  return [
    `${howWritten(form.transaction)} The table \`${form.table.name}\` is in \`${csv.label}\`, and its rows are counted in \`${recordCount.label}\`.`,
    layoutTable(form.table),
  ];
}

/** Markets that write it alike share a heading. */
function section({ type, title, directions, forms }: Exchange): string[] {
  const ways = directions.map(([from, to]) => `${PARTIES[from]} to ${PARTIES[to]}`);
  const alike = groupBy(Object.entries(forms), ([, form]) => formBlocks(form).join('\n\n'));
  return [
    `## ${type}: ${title}`,
    `From ${ways.join(', or ')}.`,
    ...[...alike].flatMap(([blocks, sharing]) => [
      `### ${type} in ${sharing.map(([region]) => region.toUpperCase()).join(', ')}`,
      blocks,
    ]),
  ];
}

export function exchangeLayouts(): string {
  return page(
    'Australian exchange layouts',
    '[B2B exchanges](../au-gas/exchange.md) says how to send each. [Australian layouts](au-layouts.md) has the notation for paths, the envelope and the event codes.',
    ...EXCHANGES.flatMap(section),
  );
}
