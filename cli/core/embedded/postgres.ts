import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import pg from 'pg';
import { type Service, serviceFiles, stopLeftover } from './child.ts';
import { assertSupportedPlatform } from './platform.ts';
import { choosePort, LOOPBACK } from './ports.ts';
import { chooseAccount } from './postgres-account.ts';
import { findPostgresBinaries } from './postgres-binaries.ts';
import {
  type Cluster,
  clearStaleLock,
  createCluster,
  DATABASE,
  ensurePassword,
  isCreated,
  USER,
} from './postgres-cluster.ts';
import { postgresCommand } from './postgres-command.ts';
import { type Launch, type OnProgress, supervise } from './supervisor.ts';

interface PostgresOptions extends Pick<Service, 'restartDelayMs'> {
  onProgress?: OnProgress;
  /** Server settings by their names in postgresql.conf, for this start only. */
  settings?: Record<string, string>;
}

interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

/** Starts PostgreSQL on a data folder, which the caller must have to itself: see `lockDataDir`. */
export async function startPostgres(dir: string, options: PostgresOptions = {}): Promise<EmbeddedPostgres> {
  const { onProgress, restartDelayMs, settings = {} } = options;
  assertSupportedPlatform();
  await mkdir(dir, { recursive: true });
  const cluster = await describeCluster(resolve(dir));

  await stopLeftover(cluster.service, onProgress);
  if (!isCreated(cluster)) {
    onProgress?.('Creating the database');
    await createCluster(cluster);
  }
  const password = await ensurePassword(cluster);

  onProgress?.('Starting PostgreSQL');
  const { launch, stop } = await supervise(
    { ...cluster.service, restartDelayMs },
    () => plan(cluster, password, settings),
    onProgress,
  );
  return { url: launch.url, stop };
}

async function describeCluster(dir: string): Promise<Cluster> {
  const folder = join(dir, 'postgres');
  const account = chooseAccount(folder);
  // To PostgreSQL, SIGINT is a clean shutdown that waits for no client, and SIGQUIT an immediate one.
  const service: Service = {
    name: 'PostgreSQL',
    stopSignals: ['SIGINT', 'SIGQUIT'],
    ...serviceFiles(dir, 'postgres'),
  };
  const bin = await findPostgresBinaries(account);
  return { folder, passwordFile: join(dir, 'postgres.password'), service, account, bin };
}

async function plan(
  cluster: Cluster,
  password: string,
  settings: Record<string, string>,
): Promise<Launch & { url: string }> {
  const port = await choosePort();
  const url = `postgres://${USER}:${password}@${LOOPBACK}:${port}/${DATABASE}`;
  const all = { ...settings, listen_addresses: LOOPBACK, port, unix_socket_directories: '' };
  const args = Object.entries(all).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  return {
    url,
    command: postgresCommand(cluster, 'postgres', cluster.folder, args),
    prepare: () => clearStaleLock(cluster),
    probe: () => probe(url),
  };
}

async function probe(url: string): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5_000, ssl: false });
  await client.connect();
  await client.end();
}
