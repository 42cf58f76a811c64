import type { XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import type { Checked } from '../../../schemas/core/faults.ts';
import type { Fields, RecordOf } from '../../../schemas/core/layouts/layout.ts';
import type { Table } from '../../../schemas/core/layouts/table.ts';
import { type Row, readRows } from '../../core/files/csv.ts';
import { readTable, type TableRow, writeTable } from '../../core/files/tables.ts';

/** The CSV that an element holds. Blank lines put each row at its line of the message. */
export function embeddedRows({ text, source }: XmlElement): Checked<Row[]> {
  return readRows('\n'.repeat((source?.line ?? 1) - 1) + text.replace(/\r\n?/g, '\n'));
}

/** An empty element has no rows. */
export function embeddedTable<F extends Fields>(of: Table<F>, csv: XmlElement): Checked<TableRow<F>[]> {
  const rows = embeddedRows(csv);
  if (!rows.ok) return rows;
  return rows.value.length === 0 ? { ok: true, value: [] } : readTable(of, rows.value);
}

/** XML has only line feeds. */
export function embed<F extends Fields>(of: Table<F>, records: Partial<RecordOf<F>>[]): string {
  return writeTable(of, records).replaceAll('\r\n', '\n').slice(0, -1);
}
