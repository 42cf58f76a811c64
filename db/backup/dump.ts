import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import type { Database } from '../connection.ts';
import { MIGRATION_LOCK } from '../locks.ts';
import { countMigrations } from '../migrate.ts';
import { copyTarget, describeTables, readSequences } from './catalogue.ts';
import { END_OF_TABLE, type Manifest } from './format.ts';

/** Writes the whole store as it stood at one instant. Linepack may go on working meanwhile. */
export async function dump({ pool }: Database, to: Writable): Promise<Manifest> {
  const client = await pool.connect();
  try {
    await client.query('select pg_advisory_lock_shared($1, 0)', [MIGRATION_LOCK]);
    await client.query('begin isolation level repeatable read read only');
    const manifest: Manifest = {
      linepackBackup: 1,
      takenAt: new Date().toISOString(),
      migrations: await countMigrations(client),
      tables: await describeTables(client),
      sequences: await readSequences(client),
    };
    if (manifest.migrations === 0) throw new Error('The database holds no Linepack store.');
    await pipeline(contents(client, manifest), createGzip(), to);
    return manifest;
  } finally {
    // Closing the connection ends the transaction and releases the lock.
    client.release(true);
  }
}

async function* contents(client: pg.ClientBase, manifest: Manifest): AsyncGenerator<string | Buffer> {
  yield `${JSON.stringify(manifest)}\n`;
  for (const table of manifest.tables) {
    yield* client.query(copyTo(`copy ${copyTarget(table)} to stdout`));
    yield END_OF_TABLE;
  }
}
