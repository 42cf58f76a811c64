import { type Field, isOptional } from '../../../schemas/core/layouts/field.ts';
import type { Fields, Layout } from '../../../schemas/core/layouts/layout.ts';
import { markdownTable } from './markdown.ts';

const HEAD = ['JSON key', 'Format', 'Mandatory', 'Values'];

function cellsOf(key: string, field: Field): string[] {
  const mandatory = field.items ? !field.schema.safeParse([]).success : !isOptional(field);
  const values = Object.entries(field.codes ?? {}).map(([code, meaning]) => `\`${code}\` ${meaning}`.trim());
  return [`\`${key}\``, field.format, mandatory ? 'yes' : '', values.join('; ')];
}

/** A row of a file, or of a table, which has no record type. */
export function layoutTable({ recordType, fields }: Pick<Layout, 'fields'> & Partial<Layout>): string {
  const rows = Object.entries(fields).map(([key, field], index) => [
    String(index + (recordType ? 2 : 1)),
    field.label,
    ...cellsOf(key, field),
  ]);
  const first = recordType
    ? [['1', 'Record Type', '', `Char ${recordType.length}`, 'yes', `\`${recordType}\``]]
    : [];
  return markdownTable(['', 'Field', ...HEAD], [...first, ...rows]);
}

/** The elements and attributes of some XML, each by its path. */
export function pathTable(fields: Fields): string {
  return markdownTable(['Path', ...HEAD], pathRows(fields));
}

function pathRows(fields: Fields, parentPath = '', parentKey = ''): string[][] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const [path, key] = [(parentPath + field.label).replace(/\/\.$/, ''), parentKey + name];
    return [[`\`${path}\``, ...cellsOf(key, field)], ...pathRows(field.items ?? {}, `${path}/`, `${key}[].`)];
  });
}
