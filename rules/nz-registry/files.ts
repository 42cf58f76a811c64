import type { Mail } from '../../schemas/files.ts';
import { writeRecord } from '../../schemas/layouts/layout.ts';
import { REGISTRY } from '../../schemas/nz-registry/codes.ts';
import { HEADER } from '../../schemas/nz-registry/files.ts';
import { writeRows } from '../files/csv.ts';
import { timeName } from '../files/names.ts';
import { timeZoneOf } from '../time/calendar.ts';
import { localTime } from '../time/dates.ts';

const LINE_END = '\r\n';

export interface Envelope extends Pick<Mail, 'recipient' | 'type' | 'sentAt' | 'messageId'> {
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

function headed({ prefix, userReference, ...mail }: Envelope, rowCount: number, body: string): Mail {
  const timeZone = timeZoneOf('nz');
  const { date, time } = localTime(mail.sentAt, timeZone);
  const header = writeRecord(HEADER, {
    fileType: mail.type,
    sender: REGISTRY,
    recipient: mail.recipient,
    createdOn: date,
    createdAt: time,
    rowCount,
    userReference: userReference ?? undefined,
  });
  const name = timeName(prefix, mail.sentAt, timeZone);
  return { ...mail, name, timeNamed: true, content: writeRows([header]) + body };
}
