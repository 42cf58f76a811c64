import { isNull, sql } from 'drizzle-orm';
import { boolean, check, pgTable, primaryKey, text, unique, uniqueIndex } from 'drizzle-orm/pg-core';
import { bytes, id, instant } from '../columns.ts';

/** Kept here so that every server of a store is the same host to its clients. */
export const sftpHostKey = pgTable(
  'sftp_host_key',
  { onlyRow: boolean().primaryKey().default(true), privateKey: text().notNull() },
  (table) => [check('sftp_host_key_has_one_row', sql`${table.onlyRow}`)],
);

/** A client presents its key when it signs in, so the fingerprint is all that is needed. */
export const sftpKeys = pgTable(
  'sftp_keys',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    holder: text().notNull(),
    label: text(),
    type: text().notNull(),
    fingerprint: text().notNull(),
    createdAt: instant().notNull(),
    revokedAt: instant(),
  },
  (table) => [
    uniqueIndex('sftp_keys_current').on(table.holder, table.fingerprint).where(isNull(table.revokedAt)),
  ],
);

/** Uploads that have not been received: open, cut short, or waiting to be renamed. */
export const sftpUploads = pgTable(
  'sftp_uploads',
  {
    /** New at each opening, so that a connection which dies late cannot overwrite its successor's work. */
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    owner: text().notNull(),
    folder: text().notNull(),
    name: text().notNull(),
    bytes: bytes().notNull(),
    complete: boolean().notNull(),
    modifiedAt: instant().notNull(),
  },
  (table) => [unique('sftp_uploads_place').on(table.owner, table.folder, table.name)],
);

/** How each mailbox item appears over SFTP. */
export const sftpListing = pgTable(
  'sftp_listing',
  {
    owner: text().notNull(),
    /** In the mailbox. */
    position: id().notNull(),
    folder: text().notNull(),
    name: text().notNull(),
    zipped: boolean().notNull(),
    size: id().notNull(),
    modifiedAt: instant().notNull(),
    removedAt: instant(),
  },
  (table) => [
    primaryKey({ columns: [table.owner, table.position] }),
    uniqueIndex('sftp_listing_place')
      .on(table.owner, table.folder, table.name)
      .where(isNull(table.removedAt)),
  ],
);
