import { eq } from 'drizzle-orm';
import {
  DEFAULT_PREFERENCES,
  type FileVersion,
  type Preferences,
} from '../../schemas/nz-notification/preferences.ts';
import { columnsExcept } from '../columns.ts';
import type { Db } from '../connection.ts';
import { preferences } from './tables.ts';

export async function preferencesOf(db: Db, participant: string): Promise<Preferences> {
  const [row] = await db
    .select(columnsExcept(preferences, 'participant'))
    .from(preferences)
    .where(eq(preferences.participant, participant));
  return row ?? DEFAULT_PREFERENCES;
}

/** MP-030: the layout of a participant's notifications, and of the reports that it gets by file. */
export async function fileVersionOf(db: Db, participant: string): Promise<FileVersion> {
  return (await preferencesOf(db, participant)).fileVersion;
}

export async function savePreferences(
  tx: Db,
  participant: string,
  change: Partial<Preferences>,
): Promise<void> {
  await tx
    .insert(preferences)
    .values({ participant, ...DEFAULT_PREFERENCES, ...change })
    .onConflictDoUpdate({ target: preferences.participant, set: change });
}
