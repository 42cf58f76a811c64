import { atLine, type Checked, type Fault, fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { isOptional } from '../../../schemas/core/layouts/field.ts';
import type { Fields, RecordOf, Table } from '../../../schemas/core/layouts/layout.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { type Row, writeRows } from './csv.ts';
import { recordWriter } from './record-writer.ts';

export interface TableRow<F extends Fields> extends Pick<Row, 'line' | 'raw'> {
  /** The cells that are not blank, by field, whether or not they make a record. */
  values: Partial<Record<keyof F, unknown>>;
  record: Checked<RecordOf<F>>;
}

/** Headings are matched whatever their letter case, spaces and underscores. */
const plain = (heading: string): string => heading.toLowerCase().replace(/[^a-z0-9]/g, '');

/** Whether a row is a table's headings: most of its cells name a column. */
export function headsTable({ fields }: Table, { cells }: Row): boolean {
  const known = new Set(Object.values(fields).map(({ label }) => plain(label)));
  const headings = cells.filter(Boolean);
  return headings.filter((cell) => known.has(plain(cell))).length * 2 > headings.length;
}

/** Reads rows by their headings, in any order. Optional columns may be left out, and unknown ones are passed over. */
export function readTable<F extends Fields>(
  from: Table<F>,
  [header, ...rows]: Row[],
): Checked<TableRow<F>[]> {
  const headings = header?.cells.map(plain) ?? [];
  const columns = Object.entries(from.fields).map(([key, field]) => ({
    key,
    field,
    index: headings.indexOf(plain(field.label)),
  }));
  const faults = columns.flatMap(({ key, field, index }): Fault[] => {
    if (index !== headings.lastIndexOf(plain(field.label)))
      return [fault(GENERAL_FAULTS.duplicate, key, `the column ${field.label}`)];
    if (index >= 0 || isOptional(field)) return [];
    const found = fault(GENERAL_FAULTS.missing, key, `there is no column ${field.label}`);
    return [{ ...found, remedy: 'Start with a row of headings, and name this column in it.' }];
  });
  if (faults.length > 0) return { ok: false, faults: atLine(header?.line ?? 1, faults) };

  function read({ line, raw, cells, mark, fault: broken }: Row): TableRow<F> {
    const values: Record<string, unknown> = {};
    for (const { key, field, index } of columns) {
      const cell = cells[index];
      if (cell) values[key] = field.fromCell?.(cell, mark) ?? cell;
    }
    const extra = cells.slice(headings.length).find(Boolean);
    const misshapen =
      broken ?? (extra && fault(GENERAL_FAULTS.extraFields, null, `${quote(extra)} is under no heading`));
    const record = misshapen ? { ok: false as const, faults: [misshapen] } : validate(from.schema, values);
    return {
      line,
      raw,
      values: values as TableRow<F>['values'],
      record: record.ok ? record : { ok: false, faults: atLine(line, record.faults) },
    };
  }
  return { ok: true, value: rows.map(read) };
}

export function headingsOf({ fields }: Table): string {
  return writeRows([Object.values(fields).map(({ label }) => label)]);
}

/** Writes one row at a time, each ending in CRLF. A field that is not given is left blank. */
export function rowWriter<F extends Fields>(to: Table<F>): (record: Partial<RecordOf<F>>) => string {
  return recordWriter({ ...to, recordType: '' }) as (record: Partial<RecordOf<F>>) => string;
}

export function writeTable<F extends Fields>(to: Table<F>, records: Partial<RecordOf<F>>[]): string {
  return headingsOf(to) + records.map(rowWriter(to)).join('');
}
