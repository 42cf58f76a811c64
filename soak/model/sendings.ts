import type { Day } from './calendar.ts';
import type { Chance } from './chance.ts';
import { transactionId } from './formats.ts';
import type { Expected } from './ledger.ts';
import type { Message } from './story.ts';

/** One request to the API, which is safe to make any number of times. */
export interface Sending {
  /** Its Idempotency-Key, or its file's name. */
  name: string;
  sender: string;
  messages: number;
  /** Whether it is made twice even if nothing goes wrong. */
  twice: boolean;
  content: { file: string } | { path: string; body: object; requestIdOf?: string };
}

const REPEATED_PERCENT = 10;

const verdict = ({ refusal }: Message): string => (refusal ? `refused ${refusal}` : 'accepted');

/** Turns messages into requests, and notes the verdicts and acknowledgements that each must bring. */
export class PostRoom {
  #serial = 0;

  constructor(
    private readonly chance: Chance,
    private readonly expected: Expected,
  ) {}

  json(message: Message, json: NonNullable<Message['json']>, requestIdOf: string | undefined): Sending {
    const { sender, about, refusal } = message;
    const { path, body, acknowledgement } = json;
    const name = `key-${++this.#serial}`;
    this.expected.outcomes.push(`${name} ${verdict(message)}`);
    // A refusal is acknowledged only if its sender could not be told at once.
    const due = refusal ? this.expected.optional : this.expected.deliveries;
    if (acknowledgement) due.push(`${about} ${acknowledgement} to ${sender}`);
    return this.#sending(name, sender, 1, { path, body, requestIdOf });
  }

  /** The file, and sometimes its aseXML transactions again under another name. */
  file(day: Day, sender: string, format: Filed['format'], rows: Filed[]): Sending[] {
    const cover = { sender, day, serial: ++this.#serial };
    const name = format.name(cover);
    const texts = rows.map(({ text }) => text);
    const content = { file: format.write(texts, cover) };
    const isAseXml = format.acknowledgement === 'TACK';
    const again = isAseXml && this.chance.percent(3 * REPEATED_PERCENT) ? `again-${name}` : undefined;
    for (const [index, { message }] of rows.entries()) {
      const about = isAseXml ? transactionId(cover.serial, index) : message.about;
      this.expected.outcomes.push(`${name}#${index + 1} ${verdict(message)}`);
      this.expected.deliveries.push(`${about} ${format.acknowledgement} to ${sender}`);
      if (!again) continue;
      this.expected.outcomes.push(`${again}#${index + 1} repeat`);
      this.expected.optional.push(`${about} duplicate TACK to ${sender}`);
    }
    // After a change of reference data, an allocation file counts afresh and a refused row is decided again.
    const isAllocation = format.acknowledgement === 'GASACK';
    if (isAllocation || rows.some(({ message }) => message.refusal))
      this.expected.resendable.set(name, {
        outcomes: isAllocation ? [`${name}#1 accepted`] : [],
        deliveries: rows.map(({ message }) => `${message.about} ${format.acknowledgement} to ${sender}`),
      });
    const names = again ? [name, again] : [name];
    return names.map((each) => this.#sending(each, sender, rows.length, content));
  }

  #sending(name: string, sender: string, messages: number, content: Sending['content']): Sending {
    return { name, sender, messages, content, twice: this.chance.percent(REPEATED_PERCENT) };
  }
}

export type Filed = NonNullable<Message['file']> & { message: Message };
