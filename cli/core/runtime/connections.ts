import type { Logger } from 'pino';
import {
  createEngine,
  type Engine,
  smtpSettingsFrom,
  type TemporalAddress,
  temporalClient,
} from '../../../client/core/index.ts';
import { type Database, openDatabase } from '../../../db/core/connection.ts';
import { type Running, readDataFile } from '../data-dir.ts';
import type { Lifetime } from '../lifetime.ts';
import type { InstalledMarket, LoadMarkets } from '../market.ts';
import { createLogger } from './logger.ts';
import { temporalSettings } from './temporal-settings.ts';

export type Addresses = Omit<Running, 'url'>;

export const USUAL_TEMPORAL = '127.0.0.1:7233';

export interface Connections {
  markets: InstalledMarket[];
  database: Database;
  engine: Engine;
  temporal: TemporalAddress;
}

/** From the environment, or else from the `linepack start` that is running in a data folder. */
async function findAddresses(dataDir: string): Promise<Addresses> {
  const { DATABASE_URL, TEMPORAL_ADDRESS, TEMPORAL_UI_URL } = process.env;
  if (DATABASE_URL) {
    return {
      databaseUrl: DATABASE_URL,
      temporalAddress: TEMPORAL_ADDRESS || USUAL_TEMPORAL,
      temporalUiUrl: TEMPORAL_UI_URL,
    };
  }
  const running = await readDataFile(dataDir, 'running.json');
  if (!running)
    throw new Error(
      `No Linepack is running in ${dataDir}. Start it, give its --data-dir, or set DATABASE_URL.`,
    );
  return running;
}

export async function connect(
  loadMarkets: LoadMarkets,
  { databaseUrl, temporalAddress, temporalUiUrl }: Addresses,
  logger: Logger,
  lifetime: Lifetime,
): Promise<Connections> {
  const markets = await loadMarkets();
  const smtp = smtpSettingsFrom(process.env);
  const database = openDatabase(databaseUrl, (err) =>
    logger.warn({ err }, 'A PostgreSQL connection was lost'),
  );
  lifetime.defer(database.close);
  const temporal = temporalSettings(temporalAddress);
  const client = temporalClient(temporal);
  lifetime.defer(() => client.connection.close());
  return {
    markets,
    database,
    temporal,
    engine: createEngine({ markets, db: database.db, temporal: client, logger, temporalUiUrl, smtp }),
  };
}

/** For a command that runs one part, on servers that something else runs. */
export async function connectAlone(
  loadMarkets: LoadMarkets,
  dataDir: string,
  lifetime: Lifetime,
): Promise<Connections> {
  return connect(loadMarkets, await findAddresses(dataDir), createLogger(), lifetime);
}
