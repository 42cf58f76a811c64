import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import { type Fields, type Layout, type RecordOf, readRecord } from '../../schemas/layouts/layout.ts';
import { EXCHANGE_FAULTS } from '../../schemas/nz-exchange/faults.ts';
import type { IsoDate } from '../../schemas/time.ts';
import { type Row, readRows } from '../files/csv.ts';
import { rowCountFaults } from '../files/detail-rows.ts';
import type { Findings } from './findings.ts';

interface Rows {
  header: Row;
  details: Row[];
}

/** A file's one HDR row, and the rows after it. */
export function splitRows(text: string, found: Findings): Rows | undefined {
  const rows = readRows(text);
  if (!rows.ok) return void found.add({}, rows.faults);
  const start = rows.value.findIndex(({ recordType }) => recordType === 'HDR');
  const header = rows.value[start];
  if (start !== 0)
    found.refuse(
      rows.value[0] ?? {},
      GENERAL_FAULTS.unexpectedRow,
      'recordType',
      'the first row must be HDR',
    );
  if (header && !/^[^,;\t|]*,/.test(header.raw)) found.warn(header, EXCHANGE_FAULTS.notCommas, null);
  return header && { header, details: rows.value.slice(start + 1) };
}

/** Gives nothing if the row has a fault of form. */
export function readRow<F extends Fields>(
  from: Layout<F>,
  row: Row,
  found: Findings,
): RecordOf<F> | undefined {
  if (found.full) return undefined;
  if (row.fault) return void found.add(row, [row.fault]);
  if (row.recordType !== from.recordType)
    return void found.refuse(
      row,
      GENERAL_FAULTS.unexpectedRow,
      'recordType',
      `${from.recordType} is expected`,
    );
  const read = readRecord(from, row.cells);
  if (!read.ok) return void found.add(row, read.faults);
  if (/[^\t -~]/.test(row.raw)) found.warnBeyondAscii(row, read.value);
  return read.value;
}

/** What the headers of EIEP1 and the default file have in common. */
export function checkCountAndPeriod(
  { header: at, details }: Rows,
  { rowCount, periodStart, periodEnd }: { rowCount: number; periodStart: IsoDate; periodEnd: IsoDate },
  found: Findings,
): void {
  found.add(at, rowCountFaults(rowCount, details.length));
  if (periodEnd < periodStart) found.refuse(at, EXCHANGE_FAULTS.endsBeforeStart, 'periodEnd');
}
