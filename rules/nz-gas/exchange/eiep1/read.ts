import {
  type Consumption,
  EIEP1_DETAIL,
  EIEP1_HEADER,
  type Eiep1Row,
} from '../../../../schemas/nz-gas/exchange/eiep1.ts';
import { EXCHANGE_FAULTS } from '../../../../schemas/nz-gas/exchange/faults.ts';
import type { Findings } from '../findings.ts';
import type { NameParts } from '../name.ts';
import { checkCountAndPeriod, readRow, splitRows } from '../rows.ts';
import { checkRow } from './check-row.ts';

export function readEiep1(
  text: string,
  name: NameParts | undefined,
  found: Findings,
): { records: number; consumption?: Consumption } {
  const file = splitRows(text, found);
  if (!file) return { records: 0 };
  const header = readRow(EIEP1_HEADER, file.header, found);
  if (header) {
    checkCountAndPeriod(file, header, found);
    found.compareWithName(file.header, name, {
      fileType: ['fileType', header.fileType],
      sender: ['sender', header.sender],
      recipient: ['recipient', header.recipient],
      reportMonth: ['reportMonth', header.reportMonth.replace('-', '')],
      utility: ['utility', header.utility],
    });
  }
  if (file.details.length === 0)
    found.refuse(file.header, EXCHANGE_FAULTS.recordCount, null, 'it has no DET');

  const rows: Eiep1Row[] = [];
  const lineOf = new Map<string, number>();
  for (const at of file.details) {
    const row = readRow(EIEP1_DETAIL, at, found);
    if (!row) continue;
    checkRow(row, header, at, found);
    const key = [row.icp, row.tariffCode, row.startDate, row.endDate, row.status].join('\t');
    if (lineOf.has(key)) found.warn(at, EXCHANGE_FAULTS.repeatedRow, 'icp', `line ${lineOf.get(key)}`);
    else lineOf.set(key, at.line);
    rows.push(row);
  }
  return { records: file.details.length, ...(header && { consumption: { header, rows } }) };
}
