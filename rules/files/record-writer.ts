import type { Fields, Layout, RecordOf } from '../../schemas/layouts/layout.ts';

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
      if (!toCell || !text) return text;
      if (!spellings.has(text)) spellings.set(text, toCell(text));
      return spellings.get(text) ?? text;
    };
    return { key, separator, spell, value: undefined as unknown, cell: separator };
  });
  return (record) => {
    let line = recordType;
    for (const column of columns) {
      const value = (record as Record<string, unknown>)[column.key];
      if (value !== column.value) {
        const text = column.spell(String(value ?? ''));
        column.value = value;
        column.cell = column.separator + (NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
      }
      line += column.cell;
    }
    return `${line}\r\n`;
  };
}
