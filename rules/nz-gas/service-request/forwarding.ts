import type { Mail } from '../../../schemas/core/files.ts';
import { type Layout, writeRecord } from '../../../schemas/core/layouts/layout.ts';
import { EIEP6_VERSION } from '../../../schemas/nz-gas/service-request/codes.ts';
import {
  EIEP6_FILES,
  type Eiep6Body,
  type Eiep6Type,
} from '../../../schemas/nz-gas/service-request/messages.ts';
import type { TextFormat } from '../../core/inbox/changed-text.ts';
import { nzTime } from '../time.ts';
import { addresseeOf, type Eiep6Step } from './parties.ts';

const GAS = 'G';

/** A message as a file for the other party, with whatever JSON left out filled in. */
export function forward(step: Pick<Eiep6Step, 'id' | 'type' | 'sender' | 'body' | 'receivedAt'>): Mail {
  const { id, type, sender, body, receivedAt } = step;
  const { date, time } = nzTime(receivedAt);
  const recipient = addresseeOf(body);
  const whole = {
    ...body,
    version: body.version ?? EIEP6_VERSION,
    sender: body.sender ?? sender,
    sentOnBehalfOf: sender,
    receivedOnBehalfOf: recipient,
    sentAt: body.sentAt ?? `${date}T${time}`,
    initiatedAt: body.initiatedAt ?? time,
  };
  const day = date.replaceAll('-', '');
  const name = `${[sender, GAS, recipient, type, day.slice(0, 6), day, id].join('_')}.TXT`;
  const content = writeEiep6(type, whole);
  return { recipient, type, name, timeNamed: false, content, sentAt: receivedAt, messageId: id };
}

export function writeEiep6(type: Eiep6Type, body: Eiep6Body): string {
  const { header, details: layouts } = EIEP6_FILES[type];
  const { details = [], number } = body;
  const rows = [
    writeRecord(header, { ...body, fileType: type, rowCount: details.length }),
    ...details.map((detail) => writeRecord(layouts[detail.row] as Layout, { ...detail, number })),
  ];
  return rows.map((cells) => `${cells.map(asChar).join(',')}\r\n`).join('');
}

/** Table 1 allows printable ASCII less the comma, and has no quoting. No text grows longer. */
function asChar(text: string): string {
  const ascii = text
    .normalize('NFD')
    .replace(/(?<=\P{M})\p{M}+/gu, '')
    .normalize('NFC')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\p{Pd}/gu, '-')
    .replace(/\s/g, ' ')
    .replace(/[^ -~]/gu, '?')
    .replaceAll(',', ';');
  // A reader of ordinary CSV would take an opening quote to enclose what follows it.
  return ascii.startsWith('"') ? ascii.replaceAll('"', "'") : ascii;
}

export const EIEP6_TEXT: TextFormat = {
  changes: (text) => asChar(text) !== text,
  effect:
    'an EIEP6 file is plain ASCII, so a comma becomes ;, accents are dropped and other characters become ?',
  remedy: 'Write it in ASCII without commas. Meanwhile the other party can read it as sent, in the case.',
};

/** The type of the timeline entry that tells a request's parties of such a change. */
export const TEXT_CHANGED = 'textChanged';
