import type { Mail } from '../../../schemas/core/files.ts';
import { type RecordOf, writeRecord } from '../../../schemas/core/layouts/layout.ts';
import { TIME_ZONES } from '../../../schemas/core/time.ts';
import { REGISTRY } from '../../../schemas/nz-gas/registry/codes.ts';
import { HEADER } from '../../../schemas/nz-gas/registry/files.ts';
import { writeRows } from '../../core/files/csv.ts';
import { timeName } from '../../core/files/names.ts';
import { nzTime } from '../time.ts';

const LINE_END = '\r\n';

export interface Envelope extends Pick<Mail, 'recipient' | 'type' | 'sentAt' | 'messageId' | 'resent'> {
  /** The three letters that start the file's name. */
  prefix: string;
  userReference: string | null;
}

/** A file from the registry: the standard header, then the rows. */
export function registryMail(envelope: Envelope, rows: string[][]): Mail {
  return headed(envelope, rows.length, rows.length > 0 ? writeRows(rows) : '');
}

/** The same, of rows that have been written already. */
export function registryMailOfLines(envelope: Envelope, lines: string[]): Mail {
  return headed(envelope, lines.length, [...lines, ''].join(LINE_END));
}

/** No field may hold a line break, so a row is always one line. */
export function lineOf(row: string[]): string {
  return writeRows([row]).slice(0, -LINE_END.length);
}

/** The rows of a file from the registry, as they were written. */
export function linesOf(content: string): string[] {
  return content.split(LINE_END).slice(0, -1);
}

export function linesAfterHeader(content: string): string[] {
  return linesOf(content).slice(1);
}

/** The standard header (section 3.13). */
export function headerLine(
  header: Omit<RecordOf<typeof HEADER.fields>, 'createdOn' | 'createdAt'>,
  at: Date,
): string {
  const { date: createdOn, time: createdAt } = nzTime(at);
  return writeRows([writeRecord(HEADER, { ...header, createdOn, createdAt })]);
}

function headed({ prefix, userReference, ...mail }: Envelope, rowCount: number, body: string): Mail {
  const { type: fileType, recipient, sentAt } = mail;
  const header = headerLine(
    { fileType, sender: REGISTRY, recipient, rowCount, userReference: userReference ?? undefined },
    sentAt,
  );
  return { ...mail, name: timeName(prefix, sentAt, TIME_ZONES.nz), timeNamed: true, content: header + body };
}
