import { atLine, type Checked, type Fault, fault, quote } from '../../schemas/faults.ts';
import type { Mail } from '../../schemas/files.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import { type RecordOf, readRecord, writeRecord } from '../../schemas/layouts/layout.ts';
import { REGISTRY } from '../../schemas/nz-registry/codes.ts';
import { HEADER } from '../../schemas/nz-registry/files.ts';
import { type Row, writeRows } from '../files/csv.ts';
import { timeName } from '../files/names.ts';
import { timeZoneOf } from '../time/calendar.ts';
import { localTime } from '../time/dates.ts';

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

export interface Envelope extends Pick<Mail, 'recipient' | 'type' | 'sentAt' | 'messageId'> {
  /** The three letters that start the file's name. */
  prefix: string;
  userReference: string | null;
}

/** A file from the registry: the standard header, then the rows. */
export function registryMail({ prefix, userReference, ...mail }: Envelope, rows: string[][]): Mail {
  const timeZone = timeZoneOf('nz');
  const { date, time } = localTime(mail.sentAt, timeZone);
  const header = writeRecord(HEADER, {
    fileType: mail.type,
    sender: REGISTRY,
    recipient: mail.recipient,
    createdOn: date,
    createdAt: time,
    rowCount: rows.length,
    userReference: userReference ?? undefined,
  });
  const name = timeName(prefix, mail.sentAt, timeZone);
  return { ...mail, name, timeNamed: true, content: writeRows([header, ...rows]) };
}
