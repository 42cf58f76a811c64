import {
  AMENDMENTS,
  NOTIFICATION,
  NOTIFICATION_FILE,
  RESEND_REQUESTS,
} from '../../../schemas/nz-gas/notification/files.ts';
import { MAINTENANCE, MAINTENANCE_TYPES } from '../../../schemas/nz-gas/registry/maintenance.ts';
import {
  MAINTENANCE_FILE_TYPES,
  MAINTENANCE_LAYOUTS,
  TRANSFER_HEADINGS,
} from '../../../schemas/nz-gas/registry/maintenance-files.ts';
import { CODE_TABLES } from '../../../schemas/nz-gas/static/owned-codes.ts';
import { layoutTable } from '../core/layout-table.ts';
import { page } from '../core/markdown.ts';

export function maintenanceLayouts(): string {
  const messages = MAINTENANCE_TYPES.flatMap((type) => {
    const { title, role } = MAINTENANCE[type];
    const file =
      role === 'operator'
        ? `Its file has no standard header, and starts \`${TRANSFER_HEADINGS.join()}\`.`
        : `File type \`${MAINTENANCE_FILE_TYPES[role]}\`.`;
    return [`## ${title}`, `The message \`${type}\`. ${file}`, layoutTable(MAINTENANCE_LAYOUTS[type])];
  });
  const codes = Object.values(CODE_TABLES).flatMap(({ process, title, fileType, noticeType, row }) => [
    `## ${process} Maintain ${title}`,
    `Sent as \`${fileType}\`, and told to retailers as \`${noticeType}\`.`,
    layoutTable(row),
  ]);
  return page(
    'Maintenance and notification layouts',
    'Files start with the [standard header](file-layouts.md#header). In [maintenance](../nz-gas/registry.md#sending), an event whose date is blank is left out, and its mandatory fields with it.',
    ...messages,
    ...codes,
    '## NP-030 Notification',
    `File type \`${NOTIFICATION_FILE.type}\`. The old file version lacks the last ${Object.keys(AMENDMENTS).length} fields.`,
    layoutTable(NOTIFICATION),
    '## NP-040 Resend switch messages',
    `File type \`${RESEND_REQUESTS.RSM.fileType}\`.`,
    layoutTable(RESEND_REQUESTS.RSM.layout),
    '## NP-050 Resend notifications',
    `File type \`${RESEND_REQUESTS.RSN.fileType}\`.`,
    layoutTable(RESEND_REQUESTS.RSN.layout),
  );
}
