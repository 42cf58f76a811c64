import { isNotNull, isNull } from 'drizzle-orm';
import { date, index, integer, jsonb, pgTable, text, unique, uniqueIndex } from 'drizzle-orm/pg-core';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Envelope, Lines } from '../../../schemas/core/messages.ts';
import { bytes, id, instant } from '../columns.ts';

/** How the relay shares out work and spaces its attempts. These times are real, not market time. */
const relayed = () => ({
  attempts: integer().notNull().default(0),
  nextAttemptAt: instant().notNull().defaultNow(),
});

export const files = pgTable(
  'files',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    sender: text().notNull(),
    name: text().notNull(),
    sha256: text().notNull(),
    /** Counts the times that this name and content have been new input. */
    sending: integer().notNull().default(1),
    bytes: bytes().notNull(),
    receivedAt: instant().notNull(),
    kind: text(),
    type: text(),
    userReference: text(),
    /** Faults that refused the file whole. */
    faults: jsonb().$type<Fault[]>().notNull(),
    doneAt: instant(),
  },
  (table) => [
    unique('files_once').on(table.sender, table.name, table.sha256, table.sending),
    index('files_unfinished').on(table.id).where(isNull(table.doneAt)),
  ],
);

export const messages = pgTable(
  'messages',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    kind: text().notNull(),
    type: text().notNull(),
    subject: text(),
    sender: text().notNull(),
    receivedAt: instant().notNull(),
    idempotencyKey: text(),
    fileId: id().references(() => files.id),
    lines: jsonb().$type<Lines>(),
    raw: text().notNull(),
    /** How many of its file's records it stands for. */
    records: integer().notNull().default(1),
    body: jsonb(),
    userReference: text(),
    envelope: jsonb().$type<Envelope>(),
    /** The message that it names, whether or not there is one. */
    refersTo: id(),
    /** A name by which later messages find it. */
    thread: text(),
    /** The message that it is a row of. */
    partOf: id(),
    /** The earlier message that it repeats, whose verdict stands for it. */
    repeatOf: id(),

    decidedAt: instant(),
    faults: jsonb().$type<Fault[]>().notNull().default([]),
    warnings: jsonb().$type<Fault[]>().notNull().default([]),
    caseId: text(),
    eventDate: date(),

    /** When Temporal confirmed it, or when it was refused at the door and needed no workflow. */
    handedOverAt: instant(),
    ...relayed(),
  },
  (table) => [
    uniqueIndex('messages_once')
      .on(table.sender, table.idempotencyKey)
      .where(isNotNull(table.idempotencyKey)),
    index('messages_of_file').on(table.fileId, table.id).where(isNotNull(table.fileId)),
    index('messages_of_whole').on(table.partOf, table.id).where(isNotNull(table.partOf)),
    index('messages_of_thread').on(table.thread).where(isNotNull(table.thread)),
    index('messages_to_relay').on(table.id).where(isNull(table.handedOverAt)),
    index('messages_of_subject').on(table.kind, table.subject, table.id),
  ],
);

/** Workflows that must read their timers again, because the calendar or the clock has changed. */
export const wakeups = pgTable('wakeups', {
  id: id().primaryKey().generatedAlwaysAsIdentity(),
  kind: text().notNull(),
  subject: text().notNull(),
  ...relayed(),
});
