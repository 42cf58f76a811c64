import { type Calendar, type Day, isoDate, MARKET_DAYS, NEVER, type Region } from './calendar.ts';
import type { Chance } from './chance.ts';
import type { Format } from './formats.ts';

export interface Message {
  day: Day;
  sender: string;
  /** What its acknowledgement calls it. */
  about: string;
  /** The result code with which it must be refused. */
  refusal?: string;
  json?: { path: string; body: object; acknowledgement?: string };
  file?: { format: Format; text: string };
  /** Its body needs the `requestId` that its story's first message was given. */
  quotesRequest?: boolean;
}

/** What is sent about one site, in order, and what the market's rules say must come of it. */
export class Story {
  readonly messages: Message[] = [];
  readonly cases: string[] = [];
  readonly deliveries: string[] = [];
  readonly breaches: string[] = [];

  constructor(
    readonly calendar: Calendar,
    readonly subject: string,
  ) {}

  send(message: Omit<Message, 'about'> & { about?: string }): void {
    this.messages.push({ about: this.subject, ...message });
  }

  deliver(type: string, ...recipients: string[]): void {
    this.deliveries.push(...recipients.map((recipient) => `${this.subject} ${type} to ${recipient}`));
  }

  /** A duty, which is a breach unless it is done by the end of its due day. */
  owe(type: string, party: string, due: Day, done: Day): void {
    if (done > due && this.calendar.endsByClose(due))
      this.breach(type, party, due, done === NEVER ? null : this.calendar.daysLate(due, done));
  }

  breach(type: string, party: string, due: Day, late: number | null): void {
    const answer = late === null ? 'unanswered' : `${late} late`;
    this.breaches.push(`${this.subject} ${type} by ${party} due ${isoDate(due)} ${answer}`);
  }

  endsAs(kind: string, stage: string): this {
    this.cases.push(`${this.subject} ${kind} ${stage}`);
    return this;
  }
}

/** When an answer comes. Most come the same day, because each move of the clock wakes every case that waits. */
export function answerDay(chance: Chance, asked: Day): Day {
  if (chance.percent(80)) return asked;
  return chance.pick([...MARKET_DAYS.filter((day) => day > asked).slice(0, 2), NEVER]);
}

export interface Icp {
  icp: string;
  meterOwner: string;
  meterIdentifier: string;
  meterLocationCode: string;
  meterPressure: string;
}

export interface Mirn {
  mirn: string;
  checksum: number;
}

/** Gives sites of RETA's that no story has used. */
export interface Sites {
  icp(): Promise<Icp>;
  mirn(region: Exclude<Region, 'nz'>): Promise<Mirn>;
}
