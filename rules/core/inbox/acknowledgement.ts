import { type Mail, PLAIN_ACKNOWLEDGEMENT } from '../../../schemas/core/files.ts';
import type { Acknowledging } from '../../../schemas/core/messages.ts';
import { writeSpreadsheet } from '../files/csv.ts';
import { locate } from '../files/lines.ts';
import { timeName } from '../files/names.ts';

const HEADINGS = ['File', 'Line', 'Type', 'Subject', 'Result', 'Code', 'Field', 'Message', 'Remedy'];

/** For a sender whose market has no acknowledgement of its own: a row for each accepted message, and for each fault. */
export function plainAcknowledgement({ sender, file, messages, now }: Acknowledging): Mail {
  const rows = messages.flatMap(({ id, type, subject, faults, lines = null }) => {
    // The answer that stands for a file refused whole has no id, and is of no type.
    const about = (line?: number): string[] => [
      file?.name ?? '',
      String(line ?? ''),
      id ? type : '',
      subject ?? '',
    ];
    if (faults.length === 0) return [[...about(lines?.['']), 'accepted', '', '', '', '']];
    return locate(faults, lines).map(({ line, code, field, message, remedy }) => [
      ...about(line),
      ...['refused', code, field ?? '', message, remedy],
    ]);
  });
  const content = writeSpreadsheet([HEADINGS, ...rows]);
  return {
    ...noticeTo(sender, PLAIN_ACKNOWLEDGEMENT, content, now),
    messageId: file ? null : (messages[0]?.id ?? null),
  };
}

/** Mail in one of Linepack's own formats, named by its type and the time in UTC. */
export function noticeTo(recipient: string, type: string, content: string, now: Date): Mail {
  const name = timeName(type, now, 'UTC');
  return { recipient, type, name, timeNamed: true, content, sentAt: now, messageId: null };
}
