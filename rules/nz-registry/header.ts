import { atLine, type Checked, type Fault, fault, quote } from '../../schemas/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import { type Layout, type RecordOf, readRecord } from '../../schemas/layouts/layout.ts';
import { REGISTRY } from '../../schemas/nz-registry/codes.ts';
import { HEADER } from '../../schemas/nz-registry/files.ts';
import type { Row } from '../files/csv.ts';

/** The file type that a standard header names, or a blank if the row is no such header. */
export function fileTypeOf(row: Row | undefined): string {
  return row?.recordType === HEADER.recordType ? (row.cells[1]?.toUpperCase() ?? '') : '';
}

export function referenceCell({ fields }: Layout, { cells }: Row): string | undefined {
  return cells[Object.keys(fields).indexOf('userReference') + 1];
}

/** Read on its own, so that the answer to a faulty header still carries it. */
export function userReferenceOf(header: Row): string | undefined {
  return HEADER.fields.userReference.schema.safeParse(referenceCell(HEADER, header)).data;
}

/** Reads the standard header, and holds it against the sender and the rows that follow it. */
export function readHeader(
  row: Row,
  rowsAfter: number,
  sender: string,
): Checked<RecordOf<typeof HEADER.fields>> {
  if (row.fault) return { ok: false, faults: atLine(row.line, [row.fault]) };
  const header = readRecord(HEADER, row.cells);
  if (!header.ok) return { ok: false, faults: atLine(row.line, header.faults) };
  const { value } = header;
  const faults: Fault[] = [];
  if (value.sender !== sender) {
    faults.push(
      fault(GENERAL_FAULTS.wrongSender, 'sender', `it says ${value.sender}, and you are ${sender}`),
    );
  }
  if (value.recipient !== REGISTRY) {
    const found = fault(GENERAL_FAULTS.invalid, 'recipient', quote(value.recipient));
    faults.push({ ...found, remedy: `Address the file to ${REGISTRY}.` });
  }
  if (value.rowCount !== rowsAfter) {
    const detail = `the header says ${value.rowCount}, and the file has ${rowsAfter}`;
    faults.push(fault(GENERAL_FAULTS.wrongRowCount, 'rowCount', detail));
  }
  return faults.length > 0 ? { ok: false, faults: atLine(row.line, faults) } : header;
}
