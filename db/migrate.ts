import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate as applyMigrations } from 'drizzle-orm/node-postgres/migrator';
import type pg from 'pg';
import type { Database } from './connection.ts';
import { MIGRATION_LOCK } from './locks.ts';

const FOLDER = fileURLToPath(new URL('migrations', import.meta.url));

/** Brings the tables up to date, or up to the first `count` migrations. Two at once take turns. */
export async function migrate({ pool }: Database, count?: number): Promise<void> {
  const migrationsFolder = count === undefined ? FOLDER : await folderOfFirst(count);
  const client = await pool.connect();
  try {
    await client.query('select pg_advisory_lock($1, 0)', [MIGRATION_LOCK]);
    if ((await countMigrations(client)) > knownMigrations())
      throw new Error('A later release of Linepack has migrated this database. Run that release.');
    await applyMigrations(drizzle({ client }), { migrationsFolder });
  } finally {
    // Closing the connection releases the lock, even after a failure.
    client.release(true);
    if (migrationsFolder !== FOLDER) await rm(migrationsFolder, { recursive: true });
  }
}

/** Drizzle applies all that a folder's journal lists. */
async function folderOfFirst(count: number): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'linepack-migrations-'));
  await cp(FOLDER, folder, { recursive: true });
  const path = join(folder, 'meta', '_journal.json');
  const journal = JSON.parse(await readFile(path, 'utf8'));
  await writeFile(path, JSON.stringify({ ...journal, entries: journal.entries.slice(0, count) }));
  return folder;
}

export function knownMigrations(): number {
  return readMigrationFiles({ migrationsFolder: FOLDER }).length;
}

/** Those that have been applied. */
export async function countMigrations(client: Pick<pg.ClientBase, 'query'>): Promise<number> {
  const { rows } = await client.query("select to_regclass('drizzle.__drizzle_migrations') as journal");
  return rows[0].journal
    ? ((await client.query('select from drizzle.__drizzle_migrations')).rowCount ?? 0)
    : 0;
}
