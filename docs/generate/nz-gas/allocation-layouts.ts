import { groupBy } from '../../../rules/core/lists.ts';
import type { Layout } from '../../../schemas/core/layouts/layout.ts';
import { HEADER } from '../../../schemas/nz-gas/allocation/fields.ts';
import { REPORTS } from '../../../schemas/nz-gas/allocation/reports.ts';
import {
  ACKNOWLEDGEMENT,
  ACKNOWLEDGEMENT_TYPE,
  RETAILER_LAYOUTS,
  SUBMISSIONS,
  type SubmissionType,
} from '../../../schemas/nz-gas/allocation/submissions.ts';
import { layoutTable } from '../core/layout-table.ts';
import { page } from '../core/markdown.ts';

export function allocationLayouts(): string {
  const submissions = Object.entries<Layout>(RETAILER_LAYOUTS).flatMap(([type, layout]) => [
    `## ${type}: ${SUBMISSIONS[type as SubmissionType].name}`,
    layoutTable(layout),
  ]);
  const reports = [...groupBy(Object.entries(REPORTS), ([, { layout }]): Layout => layout)].flatMap(
    ([layout, sharing]) => [
      `## ${sharing.map(([code]) => code).join(' and ')}: ${sharing[0][1].title}`,
      ...(layout.recordType
        ? []
        : [
            'It starts with a row of these names, in place of the header, and ends with `Total,,,,` and the sum.',
          ]),
      layoutTable(layout),
    ],
  );
  return page(
    'Allocation file layouts',
    'A submission as JSON is `{"period": "2025-07", "rows": [...]}`, and each row has the keys below except `period` and `retailer`. To send a retailer’s submission, the agent adds `retailer` beside `period`. [The API](../api.md#files) says in which spellings a file is read.',
    '## Header',
    'The first row of every file but GAS030 and GAR130. A submission’s recipient is `ALLA`.',
    layoutTable(HEADER),
    `## GAS030: ${SUBMISSIONS.GAS030.name}`,
    'The first row is `Daily Delivery Report`, and one row starts `WP ID:` and the welded point. Each day’s row has its date in the first field and its energy in GJ in the ninth. The row that starts `Totals` has their sum in the ninth. As JSON it is `{"period", "weldedPoint", "rows": [{"day", "energy"}]}`.',
    ...submissions,
    `## ${ACKNOWLEDGEMENT_TYPE}: Acknowledgement`,
    'Linepack’s own. It has a row with the result `000` if the submission was accepted, and a row for each [fault or warning](result-codes.md).',
    layoutTable(ACKNOWLEDGEMENT),
    ...reports,
  );
}
