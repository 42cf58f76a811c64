import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGzip, gzipSync } from 'node:zlib';
import type { Db } from '../../core/connection.ts';
import { insertDocument } from '../../core/mailbox/documents.ts';

/** Compresses a report's rows as they come, so that they are never held whole. */
export async function compressRows(rows: AsyncIterable<string>, signal: AbortSignal): Promise<Buffer> {
  const gzip = createGzip({ level: 1, chunkSize: 1 << 16 });
  const [gzipped] = await Promise.all([buffer(gzip), pipeline(rows, gzip, { signal })]);
  return gzipped;
}

/** Gzip members that follow one another read as one file, so each recipient's header is simply put first. */
export function insertReport(tx: Db, header: string, rows: Buffer): Promise<number> {
  return insertDocument(tx, Buffer.concat([gzipSync(header), rows]));
}
