import { eq } from 'drizzle-orm';
import { GiepSettings } from '../../../schemas/nz-gas/exchange/settings.ts';
import type { Db } from '../../core/connection.ts';
import { findRow } from '../../core/select.ts';
import { giepSettings } from './tables.ts';

/** Everything is off for a participant that has chosen nothing, and for nobody. */
export async function readSettings(db: Db, participant: string | null): Promise<GiepSettings> {
  const row = await findRow(db, giepSettings, eq(giepSettings.participant, participant ?? ''));
  return { ...GiepSettings.parse({}), ...row?.settings };
}

export async function saveSettings(tx: Db, participant: string, settings: GiepSettings): Promise<void> {
  await tx
    .insert(giepSettings)
    .values({ participant, settings })
    .onConflictDoUpdate({ target: giepSettings.participant, set: { settings } });
}
