import { REMINDER, REMINDER_TYPE } from '../../../schemas/core/cases/reminders.ts';
import { ACKNOWLEDGEMENT, FILE_TYPES, HEADER } from '../../../schemas/nz-gas/registry/files.ts';
import { COMPLIANCE_REPORTS } from '../../../schemas/nz-gas/switch/compliance.ts';
import { MESSAGE_TYPES, SWITCH_MESSAGES } from '../../../schemas/nz-gas/switch/messages.ts';
import { layoutTable } from '../core/layout-table.ts';
import { page } from '../core/markdown.ts';

export function fileLayouts(): string {
  const messages = MESSAGE_TYPES.flatMap((type) => {
    const { name, subProcess, rows } = SWITCH_MESSAGES[type];
    return [
      `## ${type}: ${name.toLowerCase()} (${subProcess})`,
      `Sent as \`${FILE_TYPES.switchRequest(type)}\`, and delivered as \`${FILE_TYPES.switchDelivery(type)}\`.`,
      ...(rows.length > 1
        ? [
            'Each P row is followed by its M rows, and each M row by its R rows. In JSON they nest as `meters` and `registers`, with no counts and no repeated `icp`.',
          ]
        : []),
      ...rows.map(layoutTable),
    ];
  });
  const reports = Object.values(COMPLIANCE_REPORTS).flatMap(({ title, fileType, layout }) => [
    `## ${title} (PR-040)`,
    `File type \`${fileType}\`.`,
    layoutTable(layout),
  ]);
  return page(
    'Registry file layouts',
    'The registry specification gives the fields but no file type codes, so the file types here are Linepack’s own. [The API](../api.md#files) says how to send a file, and in which spellings. [Maintenance and notifications](maintenance-layouts.md) and [the other reports](report-layouts.md) have pages of their own.',
    '## Header',
    'The first row of every file. The registry is `GREG`. The number of detail records counts every row after the header, blank rows aside.',
    layoutTable(HEADER),
    ...messages,
    '## Acknowledgement (NP-010)',
    `File type \`${FILE_TYPES.acknowledgement}\`. The result is \`000\`, or the [code](result-codes.md) of the message’s first fault.`,
    layoutTable(ACKNOWLEDGEMENT),
    '## Reminder',
    `File type \`${REMINDER_TYPE}\`. It has a row for each thing owed.`,
    layoutTable(REMINDER),
    ...reports,
  );
}
