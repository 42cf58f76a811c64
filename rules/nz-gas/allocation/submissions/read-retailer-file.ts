import { atLine, type Checked, type Fault, quote, when } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import { type Layout, type RecordOf, readRecord } from '../../../../schemas/core/layouts/layout.ts';
import { AGENT } from '../../../../schemas/nz-gas/allocation/codes.ts';
import { HEADER } from '../../../../schemas/nz-gas/allocation/fields.ts';
import {
  RETAILER_LAYOUTS,
  type RetailerFileType,
} from '../../../../schemas/nz-gas/allocation/submissions.ts';
import type { Row } from '../../../core/files/csv.ts';
import { readDetail, rowCountFaults } from '../../../core/files/detail-rows.ts';
import { groupBy } from '../../../core/lists.ts';
import { collectRows, type Read, type RetailerRow } from './collect.ts';
import type { Reading } from './reading.ts';

/** Reads GAS040 to GAS080, or gives null for any other file. */
export function readRetailerFile([first, ...details]: Row[]): Reading | null {
  const fileType = first?.cells[1]?.toUpperCase() ?? '';
  if (first?.recordType !== 'HDR' || !Object.hasOwn(RETAILER_LAYOUTS, fileType)) return null;
  const type = fileType as RetailerFileType;
  const layout: Layout = RETAILER_LAYOUTS[type];
  const header = readRecord(HEADER, first.cells);
  const headerFaults = atLine(
    first.line,
    header.ok ? addressFaults(header.value, details.length) : header.faults,
  );
  const rows = details.map(
    (row): Read<RetailerRow> => ({ ...row, record: readDetail(layout, row) as Checked<RetailerRow> }),
  );
  const records = rows.flatMap(({ record }) => (record.ok ? [record.value] : []));
  const about = {
    type,
    records: rows.length,
    headerLine: first.line,
    createdAt: header.ok ? createdAt(header.value) : '',
  };

  // The month of most rows is the file's, so that one mistyped row is blamed and not all the others.
  const [commonest] = [...groupBy(records, ({ period }) => period).values()].sort(
    (a, b) => b.length - a.length,
  );
  if (!commonest) {
    const rowFaults = rows.flatMap(({ line, record }) => (record.ok ? [] : atLine(line, record.faults)));
    return { ...about, submission: null, faults: [...headerFaults, ...rowFaults] };
  }
  const retailer = header.ok ? header.value.participant : commonest[0].retailer;
  const submission = collectRows({ type, period: commonest[0].period, retailer }, rows);
  return { ...about, submission: { ...submission, faults: [...headerFaults, ...submission.faults] } };
}

type Header = RecordOf<typeof HEADER.fields>;

const createdAt = (header: Header): string => `${header.createdOn} ${header.createdAt}`;

function addressFaults({ recipient, rowCount }: Header, rowsAfter: number): Fault[] {
  const remedy = `Address the file to ${AGENT}.`;
  const misaddressed = when(
    recipient !== AGENT,
    GENERAL_FAULTS.invalid,
    'recipient',
    quote(recipient),
    remedy,
  );
  return [...misaddressed, ...rowCountFaults(rowCount, rowsAfter)];
}
