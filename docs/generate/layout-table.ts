import { isOptional } from '../../schemas/layouts/field.ts';
import type { Layout } from '../../schemas/layouts/layout.ts';
import { markdownTable } from './markdown.ts';

export function layoutTable({ recordType, fields }: Layout): string {
  const rows = Object.entries(fields).map(([key, field], index) => [
    String(index + (recordType ? 2 : 1)),
    field.label,
    `\`${key}\``,
    field.format,
    isOptional(field) ? '' : 'yes',
    Object.entries(field.codes ?? {})
      .map(([code, meaning]) => `\`${code}\` ${meaning}`)
      .join('; '),
  ]);
  const first = ['1', 'Record Type', '', `Char ${recordType.length}`, 'yes', `\`${recordType}\``];
  return markdownTable(
    ['', 'Field', 'JSON key', 'Format', 'Mandatory', 'Values'],
    recordType ? [first, ...rows] : rows,
  );
}
