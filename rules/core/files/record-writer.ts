import type { Fields, Layout, RecordOf } from '../../../schemas/core/layouts/layout.ts';

const NEEDS_QUOTES = /[",\r\n]/;

/**
 * Writes a layout's records as lines of CSV, for files of a million rows. Most cells repeat the one
 * above, so each column remembers its last. A layout with no record type gets no first cell.
 */
export function recordWriter<F extends Fields>({
  recordType,
  fields,
}: Layout<F>): (record: RecordOf<F>) => string {
  const columns = Object.entries(fields).map(([key, { toCell }], index) => {
    const separator = index > 0 || recordType ? ',' : '';
    const spellings = new Map<string, string>();
    const spell = (text: string): string => {
      if (!toCell || !text) return quoted(text);
      if (!spellings.has(text)) spellings.set(text, quoted(toCell(text)));
      return spellings.get(text) ?? text;
    };
    return { key, separator, spell, value: undefined as unknown, cell: separator };
  });
  // The cells before the first that changed, joined once for as long as they stay the same.
  let lead = { length: 0, text: recordType };
  return (record) => {
    let line: string | undefined;
    let index = 0;
    for (const column of columns) {
      const value = (record as Record<string, unknown>)[column.key];
      if (value !== column.value) {
        if (line === undefined && lead.length !== index) {
          lead = {
            length: index,
            text: [recordType, ...columns.slice(0, index).map(({ cell }) => cell)].join(''),
          };
        }
        line ??= lead.text;
        column.value = value;
        column.cell = column.separator + column.spell(String(value ?? ''));
      }
      if (line !== undefined) line += column.cell;
      index += 1;
    }
    return `${line ?? recordType + columns.map(({ cell }) => cell).join('')}\r\n`;
  };
}

function quoted(text: string): string {
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
