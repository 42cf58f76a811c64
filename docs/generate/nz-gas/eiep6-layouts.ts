import { EIEP6_VERSION } from '../../../schemas/nz-gas/service-request/codes.ts';
import { EIEP6_FILES } from '../../../schemas/nz-gas/service-request/messages.ts';
import { layoutTable } from '../core/layout-table.ts';
import { page } from '../core/markdown.ts';

export function eiep6Layouts(): string {
  const files = Object.entries(EIEP6_FILES).flatMap(
    ([type, { name, from, header, details, mostDetails }]) => [
      `## ${type}: ${name.toLowerCase()}`,
      `Sent by the ${from}. It has ${mostDetails > 0 ? `up to ${mostDetails}` : 'no'} detail rows.`,
      layoutTable(header),
      ...Object.entries(details).flatMap(([row, layout]) => [
        `### ${type} detail: \`${row}\``,
        layoutTable(layout),
      ]),
    ],
  );
  return page(
    'EIEP6 layouts',
    `These are version ${EIEP6_VERSION}’s. JSON has no \`fileType\`, \`rowCount\` or spare fields, and holds the detail rows in \`details\`, each with its \`row\` and no \`number\`. [Faults and field jobs](../nz-gas/service-requests.md) says what else JSON may leave out. Faults have [result codes](result-codes.md).`,
    ...files,
  );
}
