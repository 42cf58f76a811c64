import { atLine, type Fault, fault, quote, when } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Layout } from '../../../schemas/core/layouts/layout.ts';
import type { FileReading } from '../../../schemas/core/messages.ts';
import type { Caller } from '../../../schemas/core/participants.ts';
import { REGISTRY } from '../../../schemas/nz-gas/registry/codes.ts';
import { HEADER } from '../../../schemas/nz-gas/registry/files.ts';
import type { Row } from '../../core/files/csv.ts';
import { readDetail, rowCountFaults } from '../../core/files/detail-rows.ts';

/** The file type that a standard header names, or a blank if the row is no such header. */
export function fileTypeOf(row: Row | undefined): string {
  return row?.recordType === HEADER.recordType ? (row.cells[1]?.toUpperCase() ?? '') : '';
}

export function referenceCell({ fields }: Layout, { cells }: Row): string | undefined {
  return cells[Object.keys(fields).indexOf('userReference') + 1];
}

/** What the standard header says of its file, and the faults that refuse the file whole. */
export function readHeader(header: Row, rows: Row[], sender: Caller): Omit<FileReading, 'messages'> {
  // Read on its own, so that the answer to a faulty header still carries it.
  const { data = null } = HEADER.fields.userReference.schema.safeParse(referenceCell(HEADER, header));
  return {
    type: fileTypeOf(header),
    userReference: data,
    faults: headerFaults(header, rows.length, sender.code),
  };
}

function headerFaults(row: Row, rowsAfter: number, sender: string): Fault[] {
  const header = readDetail(HEADER, row);
  if (!header.ok) return atLine(row.line, header.faults);
  const { sender: stated, recipient, rowCount } = header.value;
  const remedy = `Address the file to ${REGISTRY}.`;
  return atLine(row.line, [
    ...when(
      stated !== sender,
      GENERAL_FAULTS.wrongSender,
      'sender',
      `it says ${stated}, and you are ${sender}`,
    ),
    ...when(recipient !== REGISTRY, GENERAL_FAULTS.invalid, 'recipient', quote(recipient), remedy),
    ...rowCountFaults(rowCount, rowsAfter),
  ]);
}

/** A file that is past a limit is refused without its rows being read. */
export function oversized(file: Pick<FileReading, 'type' | 'userReference'>, limit: string): FileReading {
  return { ...file, faults: [fault(GENERAL_FAULTS.tooLarge, null, limit)], messages: [] };
}
