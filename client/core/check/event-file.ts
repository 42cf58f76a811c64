import { readRows } from '../../../rules/core/files/csv.ts';
import { piecesOf, START_BYTES } from '../../../rules/nz-gas/import/pieces.ts';
import { eventRowsOf, isEventFileHeader } from '../../../rules/nz-gas/import/read-file.ts';
import { readEntry } from '../../../rules/nz-gas/import/read-row.ts';
import { unknownReferences } from '../../../rules/nz-gas/import/references.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { NZ_IMPORT, type Source } from '../../../schemas/nz-gas/import/import.ts';
import type { CheckOptions, FileCheck } from './verdict.ts';

export async function isEventFile(content: AsyncIterable<Uint8Array>): Promise<boolean> {
  for await (const piece of piecesOf(content)) {
    // Latin-1 keeps a character that is cut in two from being a fault.
    const rows = readRows(
      piece
        .toString('latin1', 0, START_BYTES)
        .replace(/^\xef\xbb\xbf/, '')
        .replace(/\r\n?/g, '\n'),
    );
    return rows.ok && rows.value.slice(0, 1).some(isEventFileHeader);
  }
  return false;
}

/** Each row alone, in a file of any size. An ICP's rows may be in several files, and are left to the import. */
export async function checkEventFile({ name, open }: Source, { refData }: CheckOptions): Promise<FileCheck> {
  const faults: Fault[] = [];
  let records = 0;
  for await (const rows of eventRowsOf(name, open(), faults)) {
    records += rows.length;
    for (const read of rows.map(readEntry)) {
      if (!read.ok) faults.push(...read.faults);
      else if (refData) faults.push(...unknownReferences(read.value, refData));
    }
    if (faults.length > FILE_LIMITS.faultsListed) break;
  }
  return {
    kind: NZ_IMPORT,
    type: 'PR-030',
    sender: null,
    records,
    faults: faults.map(({ file: _, ...found }) => found),
    warnings: [],
  };
}
