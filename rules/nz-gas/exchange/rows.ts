import { quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { type Fields, type Layout, type RecordOf, readRecord } from '../../../schemas/core/layouts/layout.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/nz-gas/exchange/faults.ts';
import { titleLines } from '../../core/files/above-header.ts';
import { type Row, readRows } from '../../core/files/csv.ts';
import { rowCountFaults } from '../../core/files/detail-rows.ts';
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
  const title = titleLines(text).findIndex((line) => /[^\s,;|"]/.test(line));
  if (title >= 0)
    found.warn({ line: title + 1 }, EXCHANGE_FAULTS.notAsSpecified, null, 'a title stands above the header');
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
  const read = readRecord(from, row.cells, row.mark);
  if (!read.ok) return void found.add(row, read.faults);
  if (/[^\t -~]/.test(row.raw)) found.warnBeyondAscii(row, read.value);
  warnOfSpellings(from, row, found);
  return read.value;
}

/** The exchange passes a file on unchanged, so it cannot give the recipient the plain number. */
function warnOfSpellings({ fields }: Layout, row: Row, found: Findings): void {
  if (!row.cells.some(isRespelledNumber)) return;
  for (const [index, [key, { format, fromCell }]] of Object.entries(fields).entries()) {
    const cell = row.cells[index + 1] ?? '';
    if (/^(Num|Int|Decimal) /.test(format) && isRespelledNumber(cell))
      found.warn(
        row,
        EXCHANGE_FAULTS.notAsSpecified,
        key,
        `${quote(cell)} is written ${fromCell?.(cell, row.mark)}`,
      );
  }
}

const isRespelledNumber = (cell: string): boolean =>
  /^[^a-df-z/:]*$/i.test(cell) && !/^(-?\d+(\.\d+)?)?$/.test(cell);

/** What the headers of EIEP1 and the default file have in common. */
export function checkCountAndPeriod(
  { header: at, details }: Rows,
  { rowCount, periodStart, periodEnd }: { rowCount: number; periodStart: IsoDate; periodEnd: IsoDate },
  found: Findings,
): void {
  found.add(at, rowCountFaults(rowCount, details.length));
  if (periodEnd < periodStart) found.refuse(at, EXCHANGE_FAULTS.endsBeforeStart, 'periodEnd');
}
