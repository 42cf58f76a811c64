import type { XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import type { Checked, FaultKind } from '../../../schemas/core/faults.ts';
import {
  type Fields,
  objectOf,
  type RecordOf,
  type SchemaOf,
  type Table,
} from '../../../schemas/core/layouts/layout.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { type Row, readRows } from '../../core/files/csv.ts';
import { locate } from '../../core/files/lines.ts';
import { readTable, type TableRow, writeTable } from '../../core/files/tables.ts';
import { asEvents, withPath } from './events.ts';
import { valuesIn } from './transactions.ts';

/** The fields that an element holds, checked. Each fault is one of the market's events, and names its path. */
export function recordIn<F extends Fields>(
  from: XmlElement,
  { fields, schema = objectOf(fields) }: { fields: F; schema?: SchemaOf<F> },
  invalid?: FaultKind,
): Checked<RecordOf<F>> {
  const record = validate(schema, valuesIn(from, fields).values);
  if (record.ok) return record;
  return { ok: false, faults: asEvents(record.faults, invalid).map((found) => withPath(found, { fields })) };
}

/** The same, with each fault at its line. */
export function locatedRecordIn<F extends Fields>(from: XmlElement, fields: F): Checked<RecordOf<F>> {
  const record = recordIn(from, { fields });
  return record.ok ? record : { ok: false, faults: locate(record.faults, valuesIn(from, fields).lines) };
}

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
