import { randomUUID } from 'node:crypto';
import { open, unlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';

const READ_BYTES = 1 << 20;

/**
 * Takes text as fast as it comes and gives it back as slowly as it is read, so that a slow reader
 * holds neither memory nor a database connection. The file has no name, and goes when it is closed.
 */
export async function spool(text: AsyncIterable<string>): Promise<Readable> {
  const path = join(tmpdir(), `linepack-report-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  try {
    await unlink(path);
    await writeFile(file, text);
    return file.createReadStream({ start: 0, highWaterMark: READ_BYTES });
  } catch (error) {
    await file.close();
    throw error;
  }
}
