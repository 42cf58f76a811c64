import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Client } from '@temporalio/client';
import pg from 'pg';
import { readDataFile } from '../cli/core/data-dir.ts';
import { type Command, type Service, serviceFiles, spawnChild } from '../cli/core/embedded/child.ts';
import { findRecordedProcess } from '../cli/core/embedded/pid-file.ts';
import { choosePort, LOOPBACK } from '../cli/core/embedded/ports.ts';
import { startPostgres } from '../cli/core/embedded/postgres.ts';
import { supervise } from '../cli/core/embedded/supervisor.ts';
import { startTemporal } from '../cli/core/embedded/temporal.ts';
import { prepareNamespace } from '../cli/core/embedded/temporal-namespace.ts';
import type { Lifetime } from '../cli/core/lifetime.ts';
import { temporalClient } from '../client/core/connect.ts';
import { openingOf } from './model/calendar.ts';
import { MARKET } from './model/market.ts';

export type Kind = 'worker' | 'api' | 'temporal' | 'postgres';

export interface Member {
  kind: Kind;
  pidFile: string;
  /** Rejects unless it is serving. */
  probe(): Promise<unknown>;
}

export interface Cluster {
  members: Member[];
  apis: (Member & { url: string })[];
  /** The members that are stopped just now. */
  frozen: Set<Member>;
  /** For how long a silent process may keep a transaction. */
  frozenSeconds: number;
  tokens: Record<string, string>;
  pool: pg.Pool;
  temporal: Client;
}

/** Signals a member by the id and start time that were recorded when it was started. False if it has gone. */
export function signalTo({ pidFile }: Member, signal: NodeJS.Signals): boolean {
  const found = findRecordedProcess(pidFile);
  try {
    return found !== undefined && process.kill(found.pid, signal);
  } catch {
    return false;
  }
}

const BIN = fileURLToPath(new URL('../cli/linepack.js', import.meta.url));
const restartDelayMs = 1000;

/** Starts PostgreSQL, Temporal, two APIs and two workers in a folder. Each comes back by itself when killed. */
export async function startCluster(
  dir: string,
  { defer }: Pick<Lifetime, 'defer'>,
  frozenSeconds = 20,
): Promise<Cluster> {
  const postgres = await startPostgres(dir, { restartDelayMs });
  defer(postgres.stop);
  const temporal = await startTemporal(dir, { restartDelayMs, ui: false });
  defer(temporal.stop);
  const pool = new pg.Pool({ connectionString: postgres.url, max: 2, statement_timeout: 60_000 });
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  defer(() => pool.end());
  const client = temporalClient({ address: temporal.address, namespace: 'default' });
  defer(() => client.connection.close());

  // Nothing else is passed on, so that no setting of the shell's can lead them off loopback.
  const { PATH, HOME } = process.env;
  const env = {
    PATH,
    HOME,
    DATABASE_URL: postgres.url,
    TEMPORAL_ADDRESS: temporal.address,
    LINEPACK_FROZEN_SECONDS: String(frozenSeconds),
  };
  const linepack = (name: string, ...args: string[]): [Service, Command] => [
    { name, stopSignals: ['SIGKILL'], restartDelayMs, ...serviceFiles(dir, name) },
    { file: process.execPath, args: [BIN, ...args, '--data-dir', join(dir, name)], env },
  ];

  const market = join(dir, 'market.json');
  await writeFile(market, JSON.stringify(MARKET));
  const flags = ['--sandbox', '--market', market, '--clock', openingOf(1)];
  const migration = await spawnChild(...linepack('migrate', 'migrate', ...flags));
  const impatience = setTimeout(migration.stop, 120_000);
  if ((await migration.exited.finally(() => clearTimeout(impatience))) !== 0)
    throw migration.failure('failed');

  async function run(kind: Kind, name: string, ...args: string[]): Promise<Member & { url: string }> {
    const port = String(await choosePort());
    const url = `http://${LOOPBACK}:${port}`;
    const [service, command] = linepack(name, ...args, port);
    async function probe(): Promise<void> {
      const response = await fetch(`${url}/healthz`, { signal: AbortSignal.timeout(10_000) });
      await response.text();
      if (!response.ok) throw new Error(`${name} is not ready`);
    }
    defer((await supervise(service, async () => ({ command, probe }))).stop);
    return { kind, url, probe, pidFile: service.pidFile };
  }
  const starting = [1, 2].flatMap((number) => [
    run('api', `api-${number}`, 'server', '--port'),
    run('worker', `worker-${number}`, 'worker', '--health-port'),
  ]);
  // If one fails, the others must have got far enough to be stopped.
  await Promise.allSettled(starting);
  const started = await Promise.all(starting);

  return {
    pool,
    temporal: client,
    frozen: new Set(),
    frozenSeconds,
    apis: started.filter(({ kind }) => kind === 'api'),
    tokens: (await readDataFile(join(dir, 'api-1'), 'tokens.json')) ?? {},
    members: [
      ...started,
      { kind: 'temporal', ...serviceFiles(dir, 'temporal'), probe: () => prepareNamespace(temporal.address) },
      { kind: 'postgres', ...serviceFiles(dir, 'postgres'), probe: () => connectOnce(postgres.url) },
    ],
  };
}

/** A connection that is already open outlives a killed server for a moment, so this makes a new one. */
async function connectOnce(connectionString: string): Promise<void> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 }).on('error', () => {});
  await client.connect();
  await client.end();
}
