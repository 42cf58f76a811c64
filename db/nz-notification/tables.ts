import { jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { Declined, FileVersion, SwitchDelivery } from '../../schemas/nz-notification/preferences.ts';

/** A participant with no row has the defaults. */
export const preferences = pgTable('nz_preferences', {
  participant: text().primaryKey(),
  switchDelivery: jsonb().$type<SwitchDelivery>().notNull(),
  declined: jsonb().$type<Declined>().notNull(),
  fileVersion: text().$type<FileVersion>().notNull(),
});
