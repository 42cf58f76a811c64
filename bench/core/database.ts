import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';

export async function withClient<T>(
  databaseUrl: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  return work(client).finally(() => client.end());
}

/** `rows` is what follows `from`. */
export async function countOf(
  client: pg.Client | pg.Pool,
  rows: string,
  ...values: unknown[]
): Promise<number> {
  return Number((await client.query(`select count(*) from ${rows}`, values)).rows[0].count);
}

/** Gives the time at which it was first seen to be so. */
export async function until(isSo: () => Promise<boolean>): Promise<number> {
  while (!(await isSo())) await sleep(250);
  return Date.now();
}
