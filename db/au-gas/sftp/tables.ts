import { index, pgTable, text } from 'drizzle-orm/pg-core';
import { foreignId } from '../../core/columns.ts';
import { files } from '../../core/inbox/tables.ts';

/** Files that came by an SA/WA `in` folder. Each is owed an `.ACK`, and has used up its name. */
export const sftpCsvFiles = pgTable(
  'sftp_csv_files',
  {
    fileId: foreignId(() => files.id).primaryKey(),
    sender: text().notNull(),
    region: text().notNull(),
    uniqueId: text().notNull(),
    name: text().notNull(),
  },
  (table) => [index('sftp_csv_files_ids').on(table.sender, table.region, table.uniqueId)],
);
