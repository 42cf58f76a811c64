import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { NativeConnection } from '@temporalio/worker';
import pino from 'pino';
import { expect, inject, onTestFinished } from 'vitest';
import { consoleFiles } from '../../cli/core/runtime/console.ts';
import {
  actAs,
  createEngine,
  issueToken,
  loadMarket,
  openStore,
  startBackground,
  temporalClient,
} from '../../client/index.ts';
import { openDatabase } from '../../db/core/connection.ts';
import { migrate } from '../../db/core/migrate.ts';
import { buildApi } from '../../server/core/app.ts';
import { installRuntime } from '../../worker/logging.ts';
import { createWorker } from '../../worker/worker.ts';
import { taskQueueOf } from '../../workflows/core/definitions.ts';
import { sandbox } from './http.ts';
import { INSTALLED } from './installed.ts';
import { newDatabase } from './servers.ts';
import { reuseWorkflowThreads } from './workflow-threads.ts';

/** One log serves every market of the process, since Temporal's runtime can be given only one. */
let listener = (line) => void process.stdout.write(line);
const LEVEL = process.env.LOG_LEVEL ?? 'silent';
const logger = pino({ level: LEVEL }, { write: (line) => listener(line) });
installRuntime(logger);
reuseWorkflowThreads();

/** Collects all that is logged by markets opened from now until `stop`. */
export function listenToLog() {
  const [lines, before] = [[], listener];
  listener = (line) => void lines.push(line);
  logger.level = 'trace';
  return {
    lines,
    stop() {
      listener = before;
      logger.level = LEVEL;
    },
  };
}

export const REFERENCE = {
  participants: [
    { code: 'RETA', name: 'Retailer A', roles: ['retailer'] },
    { code: 'RETB', name: 'Retailer B', roles: ['retailer'] },
    { code: 'RETC', name: 'Retailer C', roles: ['retailer'] },
    { code: 'NETA', name: 'Network A', roles: ['distributor'] },
    { code: 'META', name: 'Metering A', roles: ['meterOwner'] },
    { code: 'TSOA', name: 'Transmission A', roles: ['tso'] },
    { code: 'GICX', name: 'Industry body', roles: ['industryBody'] },
  ],
  gasGates: [{ code: 'TST00100', name: 'Test gate', type: 'GN', network: 'NETA', tso: 'TSOA' }],
};

/** A Monday morning with no holiday for three weeks. */
export const MONDAY = '2027-03-01T09:00:00+13:00';

/** A whole Linepack in this process, on a new database: API, relay and worker. */
export async function openMarket({
  at = MONDAY,
  live = false,
  reference = REFERENCE,
  installed = INSTALLED,
  // The ids of those to run, if not all.
  markets,
  address = inject('temporalAddress'),
  clock = Date.now,
  worker = true,
  // Generous, so that a slow machine does not turn a 201 into a 202. With no worker, closing waits this long.
  verdictWaitMs = worker ? 30_000 : 1000,
  // One that holds a store already keeps its own reference data.
  databaseUrl: given = '',
} = {}) {
  const databaseUrl = given || (await newDatabase(inject('migratedDatabase')));
  const database = openDatabase(databaseUrl, () => {});
  await migrate(database);
  const temporal = temporalClient({ address, namespace: 'default' });
  const engine = createEngine({
    markets: installed,
    db: database.db,
    temporal,
    logger,
    clock,
    verdictWaitMs,
  });
  const store = await openStore(engine, {
    markets,
    sandbox: !live,
    clockAt: live ? undefined : new Date(at),
  });
  if (!given) await loadMarket(await actAs(engine, 'operator'), reference, { note: 'Test market' });

  const operator = await actAs(engine, 'operator');
  const tokens = {};
  for (const holder of ['operator', ...reference.participants.map(({ code }) => code)]) {
    tokens[holder] = (await issueToken(operator, { holder })).token;
  }
  const api = await buildApi(engine, store, consoleFiles);
  const url = await api.listen({ host: '127.0.0.1', port: 0 });
  const background = startBackground(engine);

  let stopWorker = async () => {};
  async function startWorker() {
    const connection = await NativeConnection.connect({ address });
    const workflowBundle = { codePath: inject('bundlePath') };
    const running = await createWorker({
      markets: installed,
      db: database.db,
      clock,
      connection,
      namespace: 'default',
      workflowBundle,
    });
    const done = running.run();
    stopWorker = async () => {
      stopWorker = async () => {};
      running.shutdown();
      await done;
      await connection.close();
    };
  }
  if (worker) await startWorker();

  function spawnDyingWorker(fatal) {
    const settings = {
      databaseUrl,
      address,
      taskQueue: taskQueueOf(store.id),
      codePath: inject('bundlePath'),
      fatal,
    };
    const script = fileURLToPath(new URL('dying-worker.ts', import.meta.url));
    return spawn(process.execPath, ['--import', 'tsx', script, JSON.stringify(settings)], {
      stdio: 'ignore',
    });
  }

  return {
    ...sandbox(url, tokens),
    databaseUrl,
    engine,
    store,
    temporal,
    tokens,
    startWorker,
    stopWorker: () => stopWorker(),
    /** Runs a worker in a process of its own, which is killed as soon as the named activity has committed. */
    async workerDiesAfter(fatal) {
      const worker = spawnDyingWorker(fatal);
      expect(await once(worker, 'exit')).toEqual([null, 'SIGKILL']);
    },
    spawnDyingWorker,
    async close() {
      await api.close();
      await background.stop();
      await stopWorker();
      await temporal.connection.close();
      await database.close();
    },
  };
}

/** A market that closes with the test. A test that moves the clock or changes reference data needs one. */
export async function ownMarket(options) {
  const market = await openMarket(options);
  onTestFinished(market.close);
  return market;
}
