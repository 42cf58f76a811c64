import type { XmlElement } from '../../schemas/asexml/xml.ts';
import type { Checked } from '../../schemas/faults.ts';
import type { Fields, RecordOf } from '../../schemas/layouts/layout.ts';
import type { Table } from '../../schemas/layouts/table.ts';
import { readRows } from '../files/csv.ts';
import { readTable, type TableRow, writeTable } from '../files/tables.ts';

/** The CSV that an element holds, with each row at its line of the message. An empty element has no rows. */
export function embeddedTable<F extends Fields>(
  of: Table<F>,
  { text, source }: XmlElement,
): Checked<TableRow<F>[]> {
  const rows = readRows('\n'.repeat((source?.line ?? 1) - 1) + text.replace(/\r\n?/g, '\n'));
  if (!rows.ok) return rows;
  return rows.value.length === 0 ? { ok: true, value: [] } : readTable(of, rows.value);
}

/** XML has only line feeds. */
export function embed<F extends Fields>(of: Table<F>, records: Partial<RecordOf<F>>[]): string {
  return writeTable(of, records).replaceAll('\r\n', '\n').slice(0, -1);
}
