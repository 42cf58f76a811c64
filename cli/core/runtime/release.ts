import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../../../db/core/connection.ts';
import { requireThisRelease, WrongRelease } from '../../../db/core/migrate.ts';
import type { Lifetime } from '../lifetime.ts';

const CHECK_MS = 1000;

/**
 * Refuses a database whose tables are another release's, and stops the process if they become so.
 * While PostgreSQL is away nothing is known, and the process carries on.
 */
export async function keepToThisRelease(database: Database, lifetime: Lifetime): Promise<void> {
  const check = (): Promise<void> =>
    requireThisRelease(database).catch((error) => {
      if (error instanceof WrongRelease) throw error;
    });
  await check();
  const ended = new AbortController();
  lifetime.defer(() => ended.abort());
  async function keepChecking(): Promise<void> {
    while (await sleep(CHECK_MS, true, { signal: ended.signal }).catch(() => false)) await check();
  }
  keepChecking().catch(lifetime.fail);
}
