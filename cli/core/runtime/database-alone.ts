import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readDataFile } from '../data-dir.ts';
import { lockDataDir } from '../embedded/lock.ts';
import { startPostgres } from '../embedded/postgres.ts';
import type { Lifetime } from '../lifetime.ts';
import type { LoadMarkets } from '../market.ts';
import { type Connections, connect, connectAlone, USUAL_TEMPORAL } from './connections.ts';
import { createLogger } from './logger.ts';

/**
 * For a command that needs only PostgreSQL. Where nothing is running in the data folder it starts the
 * embedded one for as long as the command lasts, in a new folder too if `create` is set.
 */
export async function connectToDatabase(
  loadMarkets: LoadMarkets,
  dataDir: string,
  lifetime: Lifetime,
  create = false,
): Promise<Connections> {
  if (process.env.DATABASE_URL || !(create || existsSync(join(dataDir, 'postgres'))))
    return connectAlone(loadMarkets, dataDir, lifetime);
  const lock = await lockDataDir(dataDir).catch(async (error) => {
    if (!(await readDataFile(dataDir, 'running.json'))) throw error;
  });
  if (!lock) return connectAlone(loadMarkets, dataDir, lifetime);
  lifetime.defer(lock.release);
  const postgres = await startPostgres(dataDir);
  lifetime.defer(postgres.stop);
  // The client connects only when it is used.
  return connect(
    loadMarkets,
    { databaseUrl: postgres.url, temporalAddress: USUAL_TEMPORAL },
    createLogger(),
    lifetime,
  );
}
