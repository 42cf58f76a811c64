import { readRows } from '../../../rules/core/files/csv.ts';
import { piecesOf, START_BYTES } from '../../../rules/nz-gas/import/pieces.ts';
import { eventRowsOf, isEventFileHeader } from '../../../rules/nz-gas/import/read-file.ts';
import { readEntry } from '../../../rules/nz-gas/import/read-row.ts';
import { unknownReferences } from '../../../rules/nz-gas/import/references.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS, type Source } from '../../../schemas/core/files.ts';
import { NZ_IMPORT } from '../../../schemas/nz-gas/import/import.ts';
import type { CheckOptions, FileCheck } from '../../core/check/hooks.ts';

async function isEventFile(content: AsyncIterable<Uint8Array>): Promise<boolean> {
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

/** Checks each row of a PR-030 file by itself. An ICP's history may span several files, so only the import checks it. */
export async function checkEventFile(
  { name, open }: Source,
  { refData }: CheckOptions,
): Promise<FileCheck | null> {
  if (!(await isEventFile(open()))) return null;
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
