import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Database } from '../connection.ts';
import { lockMigrations } from '../locks.ts';
import { countMigrations, knownMigrations, migrate } from '../migrate.ts';
import { allowLongWork, neverRepeat, sessionOf } from '../session.ts';
import { copyTarget } from './catalogue.ts';
import { END_OF_TABLE, Manifest } from './format.ts';

const DAMAGED = 'The file is not a whole Linepack backup. Copy it again, or use another.';
const CHUNK = 64 * 1024;

/**
 * Loads a backup into a database that holds no store, all or nothing. The tables are first made as they were
 * when it was taken, and migrated afterwards, so a backup of any earlier release opens.
 */
export async function restore(database: Database, from: Readable): Promise<Manifest> {
  const lines = linesOf(from);
  const manifest = Manifest.safeParse(parsed((await lines.next()).value)).data;
  if (!manifest) throw new Error(DAMAGED);
  if (manifest.migrations > knownMigrations())
    throw new Error('A later release of Linepack made this backup. Upgrade first.');

  await requireEmpty(database.pool, manifest);
  await migrate(database, manifest.migrations);
  await database.db.transaction(async (tx) => {
    const session = sessionOf(tx);
    const { client } = session;
    await lockMigrations(tx);
    // Another restore may have gone first.
    await requireEmpty(client, manifest);
    await allowLongWork(tx);
    const tables = manifest.tables.map(({ name }) => pg.escapeIdentifier(name)).join(', ');
    // A migration may have put in rows of its own.
    await client.query(`truncate ${tables}`);
    neverRepeat(tx);
    for (const table of manifest.tables) {
      // What a trigger derives is in the backup too.
      await client.query(`alter table ${pg.escapeIdentifier(table.name)} disable trigger user`);
      await session.copying(
        pipeline(rowsOfTable(lines), client.query(copyFrom(`copy ${copyTarget(table)} from stdin`))),
      );
      await client.query(`alter table ${pg.escapeIdentifier(table.name)} enable trigger user`);
    }
    // Gzip's checksum is at the very end.
    if (!(await lines.next()).done) throw new Error(DAMAGED);
    for (const [name, value] of Object.entries(manifest.sequences))
      await client.query('select setval($1::regclass, $2)', [pg.escapeIdentifier(name), value]);
    await client.query(`analyze ${tables}`);
  });
  await migrate(database);
  return manifest;
}

async function requireEmpty(client: Pick<pg.ClientBase, 'query'>, { migrations }: Manifest): Promise<void> {
  const applied = await countMigrations(client);
  if (applied > migrations || (applied > 0 && (await client.query('select from store')).rowCount))
    throw new Error('The database is not empty. Restore into a new database, or a new --data-dir.');
}

/** Not readline, which also ends a line at characters that COPY leaves as they are. */
async function* linesOf(from: Readable): AsyncGenerator<string, undefined> {
  const text = createGunzip().setEncoding('utf8');
  from.on('error', (error) => text.destroy(error)).pipe(text);
  let begun = '';
  try {
    for await (const chunk of text) {
      const [first = '', ...others] = (chunk as string).split('\n');
      const lines = [begun + first, ...others];
      begun = lines.pop() ?? '';
      for (const line of lines) yield `${line}\n`;
    }
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
  return undefined;
}

async function* rowsOfTable(lines: AsyncGenerator<string, undefined>): AsyncGenerator<string> {
  let chunk = '';
  for (;;) {
    const { value } = await lines.next();
    if (value === undefined) throw new Error(DAMAGED);
    if (value === END_OF_TABLE) return yield chunk;
    chunk += value;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
}

function parsed(line = ''): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
