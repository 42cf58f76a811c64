import { quote } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import type { Layout } from '../../../../schemas/core/layouts/layout.ts';
import { EIEP14B, RECORD_TYPES } from '../../../../schemas/nz-gas/exchange/eiep14b.ts';
import type { Findings } from '../findings.ts';
import { readRow, splitRows } from '../rows.ts';
import type { Entry } from './entries.ts';

export function entriesOfCsv(text: string, found: Findings): Entry[] {
  const file = splitRows(text, found);
  return (file ? [file.header, ...file.details] : []).flatMap((row) => {
    const type = RECORD_TYPES.find((each) => each === row.recordType);
    if (!type) {
      found.refuse(row, GENERAL_FAULTS.unexpectedRow, 'recordType', quote(row.recordType));
      return [];
    }
    const record = readRow(EIEP14B[type] as Layout, row, found);
    return { type, at: { line: row.line }, id: row.cells[1], record } as Entry;
  });
}
