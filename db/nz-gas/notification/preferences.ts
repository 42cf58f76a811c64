import { eq } from 'drizzle-orm';
import {
  DEFAULT_PREFERENCES,
  type FileVersion,
  type Preferences,
} from '../../../schemas/nz-gas/notification/preferences.ts';
import { columnsExcept } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { valuesOf } from '../../core/select.ts';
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

/** The participants that have set any preference. */
export function withPreferences(db: Db): Promise<string[]> {
  return valuesOf(db, preferences.participant);
}
