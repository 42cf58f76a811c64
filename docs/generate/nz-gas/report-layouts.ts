import { groupBy } from '../../../rules/core/lists.ts';
import type { Layout } from '../../../schemas/core/layouts/layout.ts';
import { isOne, type Layouts, type Report } from '../../../schemas/nz-gas/report/report.ts';
import { REGISTRY_REPORTS, REPORT_NAMES } from '../../../schemas/nz-gas/report/reports.ts';
import { layoutTable } from '../core/layout-table.ts';
import { page } from '../core/markdown.ts';

const byKind = (layouts: Layouts): [kind: string, layout: Layout][] =>
  isOne(layouts) ? [['', layouts]] : Object.entries(layouts);

/** Each kind of row at its fullest, with what the old file version lacks. */
function tablesOf({ layout }: Report): string {
  const old = new Map(byKind(layout({ address: 'Y' }, 'old')));
  return byKind(layout({ address: 'Y' }, 'new'))
    .flatMap(([kind, rows]) => {
      const lacking = Object.keys(rows.fields).filter((key) => !old.get(kind)?.fields[key]);
      return [
        kind && `### \`${kind}\` rows`,
        lacking.length > 0 && `The old file version lacks ${lacking.map((key) => `\`${key}\``).join(', ')}.`,
        layoutTable(rows),
      ];
    })
    .filter(Boolean)
    .join('\n\n');
}

export function reportLayouts(): string {
  const reports = REPORT_NAMES.map((name) => REGISTRY_REPORTS[name]).filter(
    ({ servedElsewhere }) => !servedElsewhere,
  );
  const sections = [...groupBy(reports, tablesOf)].flatMap(([tables, sharing]) => [
    `## ${[...new Set(sharing.map(({ code }) => code))].join(' and ')}`,
    sharing
      .map(
        ({ title, fileType, onlineOnly }) =>
          `- ${title}, ${onlineOnly ? 'online only' : `file type \`${fileType}\``}`,
      )
      .join('\n'),
    tables,
  ]);
  return page(
    'Registry report layouts',
    '[Registry reports](../nz-gas/reports.md) says who gets each, and when. An ICP list has its address fields only when they are asked for. PR-040 is with [the switch files](file-layouts.md).',
    ...sections,
  );
}
