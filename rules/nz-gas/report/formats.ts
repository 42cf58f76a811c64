import { type Layout, writeRecord } from '../../../schemas/core/layouts/layout.ts';
import { everyLayout, type Format, isOne, type Layouts } from '../../../schemas/nz-gas/report/report.ts';
import { writeSpreadsheet } from '../../core/files/csv.ts';
import { recordWriter } from '../../core/files/record-writer.ts';

type Row = Record<string, unknown>;

const WRITERS: Record<Format, (layout: Layout) => (row: Row) => string> = {
  csv: recordWriter,
  spreadsheet: (layout) => (row) => writeSpreadsheet([writeRecord(layout, row).slice(1)]),
  json: ({ fields }) => {
    const keys = Object.keys(fields);
    return (row) => JSON.stringify(row, keys);
  },
};

/** Writes a row in its layout, and nothing that the layout does not have. */
export function rowWriter(layouts: Layouts, format: Format): (row: Row) => string {
  if (isOne(layouts)) return WRITERS[format](layouts);
  const writers = new Map(Object.entries(layouts).map(([type, each]) => [type, WRITERS[format](each)]));
  return (row) => {
    const type = String(row.eventType ?? row.maintenanceType);
    const write = writers.get(type);
    if (!write) throw new Error(`The report has no layout for ${type}.`);
    return write(row);
  };
}

/** The labels of the columns that every row has. */
export function headingsOf(layouts: Layouts): string[] {
  const [first = [], ...others] = everyLayout(layouts).map(({ fields }) => Object.values(fields));
  const shared = first.filter((field, at) => others.every((fields) => fields[at] === field));
  return shared.map(({ label }) => label);
}
