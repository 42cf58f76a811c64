import { sql } from 'drizzle-orm';
import type { Records } from '../../schemas/nz-report/records.ts';
import type { Db } from '../connection.ts';
import { fileVersionOf } from '../nz-notification/preferences.ts';
import { details } from './details.ts';
import { histories } from './histories.ts';

/** The records as a repeatable-read transaction sees them. */
export async function recordsIn(tx: Db): Promise<Records> {
  // Every cursor is read to its end, and compiling these queries takes longer than it saves.
  await tx.execute(sql`set local cursor_tuple_fraction = 1; set local jit = off`);
  return {
    fileVersion: (participant) => fileVersionOf(tx, participant),
    histories: (types, selection) => histories(tx, types, selection),
    details: (criteria, participant) => details(tx, criteria, participant),
  } as Records;
}
