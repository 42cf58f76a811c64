import { fileURLToPath } from 'node:url';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate as applyMigrations } from 'drizzle-orm/node-postgres/migrator';
import type { Database } from './connection.ts';
import { MIGRATION_LOCK } from './locks.ts';

const migrationsFolder = fileURLToPath(new URL('migrations', import.meta.url));

/** Brings the tables up to date. Two at once take turns. */
export async function migrate({ pool }: Database): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query('select pg_advisory_lock($1, 0)', [MIGRATION_LOCK]);
    await applyMigrations(drizzle({ client }), { migrationsFolder });
  } finally {
    // Closing the connection releases the lock, even after a failure.
    client.release(true);
  }
}
