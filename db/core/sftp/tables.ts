import { isNull, sql } from 'drizzle-orm';
import { boolean, check, index, pgTable, primaryKey, text, unique, uniqueIndex } from 'drizzle-orm/pg-core';
import type { Folder } from '../../../schemas/core/sftp/folders.ts';
import { bytes, id, instant } from '../columns.ts';
import { files } from '../inbox/tables.ts';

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
    folder: text().$type<Folder>().notNull(),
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
    folder: text().$type<Folder>().notNull(),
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

/** Files that came by an SA/WA `in` folder. Each is owed an `.ACK`, and has used up its name. */
export const sftpCsvFiles = pgTable(
  'sftp_csv_files',
  {
    fileId: id()
      .primaryKey()
      .references(() => files.id),
    sender: text().notNull(),
    region: text().notNull(),
    uniqueId: text().notNull(),
    name: text().notNull(),
  },
  (table) => [index('sftp_csv_files_ids').on(table.sender, table.region, table.uniqueId)],
);
