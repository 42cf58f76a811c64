import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { readDataFile } from '../cli/data-dir.ts';
import { type Command, type Service, serviceFiles, spawnChild } from '../cli/embedded/child.ts';
import { choosePort, LOOPBACK } from '../cli/embedded/ports.ts';
import { startPostgres } from '../cli/embedded/postgres.ts';
import { supervise } from '../cli/embedded/supervisor.ts';
import { startTemporal } from '../cli/embedded/temporal.ts';
import { prepareNamespace } from '../cli/embedded/temporal-namespace.ts';
import type { Lifetime } from '../cli/lifetime.ts';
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
  apis: string[];
  tokens: Record<string, string>;
  pool: pg.Pool;
}

const BIN = fileURLToPath(new URL('../cli/linepack.js', import.meta.url));
const restartDelayMs = 1000;

/** Starts PostgreSQL, Temporal, two APIs and two workers in a folder. Each comes back by itself when killed. */
export async function startCluster(dir: string, { defer }: Pick<Lifetime, 'defer'>): Promise<Cluster> {
  const postgres = await startPostgres(dir, { restartDelayMs });
  defer(postgres.stop);
  const temporal = await startTemporal(dir, { restartDelayMs, ui: false });
  defer(temporal.stop);
  const pool = new pg.Pool({ connectionString: postgres.url, max: 2, statement_timeout: 60_000 });
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  defer(() => pool.end());

  // Nothing else is passed on, so that no setting of the shell's can lead them off loopback.
  const { PATH, HOME } = process.env;
  const env = { PATH, HOME, DATABASE_URL: postgres.url, TEMPORAL_ADDRESS: temporal.address };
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
    apis: started.filter(({ kind }) => kind === 'api').map(({ url }) => url),
    tokens: (await readDataFile(join(dir, 'api-1'), 'tokens.json')) ?? {},
    members: [
      ...started,
      { kind: 'temporal', ...serviceFiles(dir, 'temporal'), probe: () => prepareNamespace(temporal.address) },
      { kind: 'postgres', ...serviceFiles(dir, 'postgres'), probe: () => pool.query('select') },
    ],
  };
}
