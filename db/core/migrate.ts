import { fileURLToPath } from 'node:url';
import { sql } from 'drizzle-orm';
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator';
import type pg from 'pg';
import type { Database } from './connection.ts';
import { lockMigrations } from './locks.ts';
import { allowLongWork, sessionOf } from './session.ts';

let files: MigrationMeta[] | undefined;

function migrations(): MigrationMeta[] {
  files ??= readMigrationFiles({
    migrationsFolder: fileURLToPath(new URL('../migrations', import.meta.url)),
  });
  return files;
}

/** The database's tables are not this release's. */
export class WrongRelease extends Error {
  override name = 'WrongRelease';

  constructor(applied: number) {
    const counts = `it has had ${applied} migrations, and this release has ${knownMigrations()}`;
    super(
      applied > knownMigrations()
        ? `A later release of Linepack has migrated this database: ${counts}. Run that release.`
        : `The database is not up to date: ${counts}. Run \`linepack migrate\`.`,
    );
  }
}

/**
 * Brings the tables up to date, or up to the first `count` migrations. Two at once take turns. It keeps
 * Drizzle's journal, but in one transaction with the lock, which a pooler then cannot leave held.
 */
export async function migrate({ db, pool }: Database, count = knownMigrations()): Promise<void> {
  if ((await countMigrations(pool)) === count) return;
  await db.transaction(async (tx) => {
    await lockMigrations(tx);
    await allowLongWork(tx);
    const applied = await countMigrations(sessionOf(tx).client);
    if (applied > knownMigrations()) throw new WrongRelease(applied);
    await tx.execute(sql`
      create schema if not exists drizzle;
      create table if not exists drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)`);
    for (const { sql: statements, hash, folderMillis } of migrations().slice(applied, count)) {
      for (const statement of statements) await tx.execute(sql.raw(statement));
      await tx.execute(
        sql`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`,
      );
    }
  });
}

export function knownMigrations(): number {
  return migrations().length;
}

/** Those that have been applied. */
export async function countMigrations(client: Pick<pg.ClientBase, 'query'>): Promise<number> {
  const { rows } = await client.query("select to_regclass('drizzle.__drizzle_migrations') as journal");
  return rows[0].journal
    ? ((await client.query('select from drizzle.__drizzle_migrations')).rowCount ?? 0)
    : 0;
}

/** Throws unless the database has had exactly this release's migrations. */
export async function requireThisRelease({ pools }: Database): Promise<void> {
  const applied = await countMigrations(pools.monitor.driver);
  if (applied !== knownMigrations()) throw new WrongRelease(applied);
}
