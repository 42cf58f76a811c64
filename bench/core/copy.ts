import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copy from 'pg-copy-streams';

/** The milliseconds that PostgreSQL takes to COPY some CSV into a new table with no index, and to COPY it out. */
export async function timeCopy(
  databaseUrl: string,
  columns: string,
  csv: Buffer,
): Promise<{ into: number; out: number }> {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  try {
    await client.query(`create table bench_copy (${columns})`);
    const start = performance.now();
    await pipeline([csv], client.query(copy.from('copy bench_copy from stdin csv')));
    const middle = performance.now();
    await buffer(client.query(copy.to('copy bench_copy to stdout csv')));
    return { into: middle - start, out: performance.now() - middle };
  } finally {
    await client.query('drop table if exists bench_copy');
    await client.end();
  }
}
