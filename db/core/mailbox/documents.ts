import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip, gzipSync } from 'node:zlib';
import { eq, inArray } from 'drizzle-orm';
import { type Db, only } from '../connection.ts';
import { documents } from './tables.ts';

/**
 * Compresses a file that is written body first, without ever holding it whole. The head is a gzip
 * member of its own, and members that follow one another read as one file.
 */
export async function compress(writing: Generator<Uint8Array, string>): Promise<Buffer> {
  let head = '';
  function* body(): Generator<Uint8Array> {
    head = yield* writing;
  }
  const gzip = createGzip({ level: 1, chunkSize: 1 << 16 });
  // A stream reads ahead, so the next piece is written while another thread compresses the last.
  const pieces = Readable.from(body(), { highWaterMark: 1 });
  const [gzipped] = await Promise.all([buffer(gzip), pipeline(pieces, gzip)]);
  return Buffer.concat([gzipSync(head), gzipped]);
}

export async function insertDocument(tx: Db, gzipped: Buffer): Promise<number> {
  return only(await tx.insert(documents).values({ gzipped }).returning({ id: documents.id })).id;
}

export async function readDocument(db: Db, id: number): Promise<AsyncIterable<Uint8Array>> {
  const { gzipped } = only(await db.select().from(documents).where(eq(documents.id, id)));
  return createGunzip().end(gzipped);
}

export async function deleteDocuments(tx: Db, ids: number[]): Promise<void> {
  await tx.delete(documents).where(inArray(documents.id, ids));
}
