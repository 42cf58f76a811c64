import { z } from 'zod';
import { Fault } from './faults.ts';
import { code } from './layouts/fields.ts';
import { PAGING } from './paging.ts';
import { Instant } from './time.ts';

export const FILE_LIMITS = {
  bytes: 16 * 1024 * 1024,
  lines: 250_000,
  switchRows: 50_000,
  filesInArchive: 2000,
  faultsListed: 10_000,
};

/** The mailbox type of the acknowledgement that the core sends when a market has none of its own. */
export const PLAIN_ACKNOWLEDGEMENT = 'ACKNOWLEDGEMENT';

const nameError = 'Give the file’s name: 1 to 200 characters, without slashes.';

export const FileName = z
  .string({ error: nameError })
  .refine((name) => /^[^\p{Cc}\p{Cs}/\\]{1,200}$/u.test(name), { error: nameError });

export const FileView = z.object({
  id: z.string(),
  name: z.string(),
  type: z.string().nullable(),
  sender: z.string(),
  receivedAt: Instant,
  status: z.enum(['processing', 'done']),
  total: z.int().describe('Messages in the file, or the detail rows of a file that is taken whole'),
  accepted: z.int(),
  rejected: z.int(),
  errors: z.array(Fault),
  warnings: z.array(Fault).describe('What looks wrong, but refused nothing'),
});
export type FileView = z.infer<typeof FileView>;

export const FileSummary = FileView.pick({
  id: true,
  name: true,
  type: true,
  sender: true,
  receivedAt: true,
  status: true,
}).extend({
  faulty: z.boolean(),
});
export type FileSummary = z.infer<typeof FileSummary>;

/** A file on its way to a participant's mailbox. */
export interface Mail {
  recipient: string;
  type: string;
  name: string;
  /** The name is `RRRCCYYMMDDHHMMSS.txt`, and moves on to the next free second if it is taken. */
  timeNamed: boolean;
  content: string;
  sentAt: Date;
  messageId: number | null;
  /** For mail that is about a case, and comes of none of its messages. */
  caseId?: string;
  /** Asked for again, and so never held for a batch. */
  resent?: boolean;
}

/** Mail that has no place in its mailbox yet. */
export interface WaitingMail extends Pick<Mail, 'name' | 'type' | 'timeNamed' | 'sentAt'> {
  id: number;
  resent: boolean;
  /** Of the one message that it passes on or answers, if there is one. */
  sender: string | null;
}

/** Mail that is too large for a row of text, or is no text at all, and so is stored as a document. */
export type DocumentMail = Omit<Mail, 'content'> & { documentId: number };

/** A file that may be too large to hold in memory. */
export interface Source {
  name: string;
  open(): AsyncIterable<Uint8Array>;
}

/** A file for a caller to save. */
export interface Download {
  name: string;
  content: string | Uint8Array | AsyncIterable<Uint8Array>;
}

export const MailboxQuery = z.strictObject({
  type: code('File Type', 20).schema.optional().describe('Only files of this type, such as RSACK'),
  order: z.enum(['oldest', 'newest']).optional().describe('Which comes first; the oldest unless given'),
  ...PAGING,
});
export type MailboxQuery = z.infer<typeof MailboxQuery>;

export const MailboxItem = z.object({
  id: z.string().describe('Rises with each item; poll with after= the last one seen'),
  name: z.string(),
  type: z.string(),
  sentAt: Instant,
});
export type MailboxItem = z.infer<typeof MailboxItem>;
