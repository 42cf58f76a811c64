import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { type Database, SNAPSHOT } from '../connection.ts';
import { holdOffMigrations } from '../locks.ts';
import { countMigrations } from '../migrate.ts';
import { allowLongWork, neverRepeat, sessionOf } from '../session.ts';
import { copyTarget, describeTables, readSequences } from './catalogue.ts';
import { END_OF_TABLE, type Manifest } from './format.ts';

/** Writes the whole store as it stood at one instant. Linepack may go on working meanwhile. */
export function dump({ db }: Database, to: Writable): Promise<Manifest> {
  return db.transaction(async (tx) => {
    await holdOffMigrations(tx);
    neverRepeat(tx);
    await allowLongWork(tx);
    const session = sessionOf(tx);
    const { client } = session;
    const manifest: Manifest = {
      linepackBackup: 1,
      takenAt: new Date().toISOString(),
      migrations: await countMigrations(client),
      tables: await describeTables(client),
      sequences: await readSequences(client),
    };
    if (manifest.migrations === 0) throw new Error('The database holds no Linepack store.');
    await session.copying(pipeline(contents(client, manifest), createGzip(), to));
    return manifest;
  }, SNAPSHOT);
}

async function* contents(client: pg.ClientBase, manifest: Manifest): AsyncGenerator<string | Buffer> {
  yield `${JSON.stringify(manifest)}\n`;
  for (const table of manifest.tables) {
    yield* client.query(copyTo(`copy ${copyTarget(table)} to stdout`));
    yield END_OF_TABLE;
  }
}
