import { startPostgres } from '../embedded/postgres.ts';
import { startTemporal } from '../embedded/temporal.ts';
import type { Lifetime } from '../lifetime.ts';
import type { Addresses } from './connections.ts';

/** Starts each server for which the environment names no other. */
export async function ensureServers(
  dataDir: string,
  lifetime: Lifetime,
  onProgress: (text: string) => void,
): Promise<Addresses> {
  let {
    DATABASE_URL: databaseUrl,
    TEMPORAL_ADDRESS: temporalAddress,
    TEMPORAL_UI_URL: temporalUiUrl,
  } = process.env;
  if (!databaseUrl) {
    const postgres = await startPostgres(dataDir, { onProgress });
    lifetime.defer(postgres.stop);
    databaseUrl = postgres.url;
  }
  lifetime.signal.throwIfAborted();
  if (!temporalAddress) {
    const temporal = await startTemporal(dataDir, { onProgress });
    lifetime.defer(temporal.stop);
    ({ address: temporalAddress, uiUrl: temporalUiUrl } = temporal);
  }
  lifetime.signal.throwIfAborted();
  return { databaseUrl, temporalAddress, temporalUiUrl };
}
