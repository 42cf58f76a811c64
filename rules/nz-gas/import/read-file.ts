import { atLine, type Checked, type Fault, fault, quote } from '../../../schemas/core/faults.ts';
import { readRecord } from '../../../schemas/core/layouts/layout.ts';
import { IMPORT_FAULTS } from '../../../schemas/nz-gas/import/faults.ts';
import type { EventRow } from '../../../schemas/nz-gas/import/import.ts';
import { HEADER } from '../../../schemas/nz-gas/registry/files.ts';
import { EVENT_DETAIL_FILE_TYPE } from '../../../schemas/nz-gas/report/event-detail.ts';
import { type Row, readRows } from '../../core/files/csv.ts';
import { decodeText } from '../../core/files/decode.ts';
import { rowCountFaults, rowFault } from '../../core/files/detail-rows.ts';
import { fileTypeOf } from '../registry/header.ts';
import { piecesOf } from './pieces.ts';

export function isEventFileHeader(row: Row): boolean {
  return fileTypeOf(row) === EVENT_DETAIL_FILE_TYPE;
}

/** A PR-030 file's detail rows, a batch at a time. The faults of the file itself are added to `faults`. */
export async function* eventRowsOf(
  file: string,
  content: AsyncIterable<Uint8Array>,
  faults: Fault[],
): AsyncGenerator<EventRow[]> {
  const refuse = (found: Fault[]): void => void faults.push(...found.map((each) => ({ ...each, file })));
  let header: Row | undefined;
  let count = 0;
  for await (const batch of batchesOf(content)) {
    if (!batch.ok) return refuse(batch.faults);
    header ??= batch.value.shift();
    if (header && !isEventFileHeader(header))
      return refuse(
        atLine(header.line, [fault(IMPORT_FAULTS.notEventFile, null, `it starts with ${quote(header.raw)}`)]),
      );
    count += batch.value.length;
    const details: EventRow[] = [];
    for (const row of batch.value) {
      const found = rowFault(row, 'DET');
      if (found) refuse(atLine(row.line, [found]));
      else details.push({ file, line: row.line, cells: row.cells });
    }
    yield details;
  }
  refuse(
    header
      ? atLine(header.line, headerFaults(header, count))
      : [fault(IMPORT_FAULTS.notEventFile, null, 'it is empty')],
  );
}

async function* batchesOf(content: AsyncIterable<Uint8Array>): AsyncGenerator<Checked<Row[]>> {
  let linesBefore = 0;
  for await (const piece of piecesOf(content)) {
    const text = decodeText(piece);
    const rows = text.ok ? readRows(text.value) : text;
    if (rows.ok) for (const row of rows.value) row.line += linesBefore;
    else for (const found of rows.faults) found.line = (found.line ?? 1) + linesBefore;
    yield rows;
    if (text.ok) linesBefore += text.value.split('\n').length - 1;
  }
}

/** The count is all that shows a file to have been cut short. */
function headerFaults({ cells }: Row, count: number): Fault[] {
  const header = readRecord(HEADER, cells);
  return header.ok ? rowCountFaults(header.value.rowCount, count) : header.faults;
}
