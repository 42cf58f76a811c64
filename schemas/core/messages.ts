import { z } from 'zod';
import { DeadlineView } from './cases/api.ts';
import { Fault } from './faults.ts';
import { flag } from './flag.ts';
import { Instant, type IsoDate } from './time.ts';

/** Where a message's rows stand in its file, by field path. The empty path is its first row. */
export type Lines = Record<string, number>;

/** What a message came in, for a protocol that has envelopes. A market may narrow it. */
export interface Envelope {
  /** The id of the market that it is for. */
  region: string;
  /** The protocol's group of transactions that it belongs to. */
  group?: string;
  /** Its sender's id for it. One sent as JSON has none. */
  transactionId?: string;
  /** The participant that it is addressed to, unless that is the operator. */
  to?: string;
  /** The operator sent it for its sender, whose role has ended. */
  byOperator?: boolean;
}

/** A message as it was read. One with a body goes to its workflow. One with `faults`, even none, is already decided. */
export type Arrival = {
  type: string;
  raw: string;
  lines?: Lines;
  userReference?: string | undefined;
  /** The detail rows of a file that is one message. */
  records?: number;
  /** The process that decides it, if not its file's. */
  kind?: string;
  envelope?: Envelope | undefined;
  /** Its sender's own id for it. The same again is a repeat. */
  idempotencyKey?: string;
  /** An earlier message, whose subject is this one's too. */
  refersTo?: number;
  /** A name by which later messages will find it. */
  thread?: string;
  /** It goes to the subject of the message that has this name, if there is one. */
  follows?: string;
  /** It goes to the process and subject of the transaction that it acknowledges, found by `key`, if that is of this kind. */
  acknowledges?: { sender: string; transactionId: string; key: string; kind: string };
  /** Rows that are each decided at a subject of their own, in batches. */
  parts?: Arrival[];
  warnings?: Fault[];
  /** The earlier message that it repeats, whose verdict stands for it. */
  repeatOf?: number;
} & (
  | { subject: string; body: object; faults?: undefined }
  | { subject: string | null; body?: undefined; faults: Fault[] }
);

/** A well-formed message in the inbox. */
export interface Received<Type extends string = string, Body = unknown> {
  id: number;
  type: Type;
  sender: string;
  /** In market time. It decides every deadline, however late processing runs. */
  receivedAt: Date;
  body: Body;
  envelope?: Envelope | null;
  /** Null for a message sent through the API. */
  file: { name: string; userReference: string | null } | null;
}

/** What came of a message. No faults means that it was accepted. */
export interface Verdict {
  faults: Fault[];
  warnings?: Fault[];
  caseId: string | null;
  /** The date the message takes effect, where that is not the day it was received. */
  eventDate: IsoDate | null;
}

/** A message and its verdict, as an acknowledgement reports them. */
export interface Answered extends Verdict {
  id: number;
  type: string;
  subject: string | null;
  receivedAt: Date;
  decidedAt: Date;
  userReference: string | null;
  lines?: Lines | null;
  envelope?: Envelope | null;
  /** It never reached the rules. */
  atDoor?: boolean;
  /** Set if the answer is that of an earlier message, which this one repeats. */
  repeat?: {
    receivedAt: Date;
    /** The original had its verdict by then. */
    answered: boolean;
    /** Set if it only has the original's id, and other content. */
    reuse: Fault | undefined;
  };
}

export interface Acknowledging {
  sender: string;
  /** Null for a message sent through the API. */
  file: { name?: string; userReference: string | null } | null;
  messages: Answered[];
  now: Date;
}

/** A file as it was read. Any fault of its own refuses it whole. */
export interface FileReading {
  type: string | null;
  userReference: string | null;
  faults: Fault[];
  messages: Arrival[];
  /** The id of its market, if its process serves several and its messages have no envelope. */
  market?: string | undefined;
}

const MessageStatus = z.enum(['received', 'accepted', 'refused']);

export const Receipt = z.object({
  messageId: z.string(),
  status: MessageStatus,
  caseId: z.string().nullable(),
  receivedAt: Instant,
  errors: z.array(Fault),
  warnings: z.array(Fault),
});
export type Receipt = z.infer<typeof Receipt>;

export const MessageView = Receipt.extend({
  kind: z.string(),
  type: z.string(),
  subject: z.string().nullable(),
  sender: z.string(),
  raw: z.string().describe('The message as it was sent'),
});
export type MessageView = z.infer<typeof MessageView>;

export const DryRun = z.object({
  dryRun: z.literal(true),
  accepted: z.boolean(),
  errors: z.array(Fault),
  breaches: z
    .array(DeadlineView)
    .describe('The breaches that the message would cause or arrive too late for'),
});
export type DryRun = z.infer<typeof DryRun>;

export const MessageQuery = z.strictObject({
  dryRun: flag('Give the verdict, and any breach the message would cause, without recording it'),
});

const keyError = 'Give 1 to 200 characters.';

export const MessageHeaders = z.looseObject({
  'idempotency-key': z
    .string()
    .min(1, { error: keyError })
    .max(200, { error: keyError })
    .optional()
    .describe('The same key again gives the first outcome'),
});

/** The id by which an answer names a message: its sender's own, or else its id in the inbox. */
export function referenceTo({ id, envelope }: Pick<Received, 'id' | 'envelope'>): string {
  return envelope?.transactionId ?? String(id);
}
