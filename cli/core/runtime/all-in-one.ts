import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { actAs, type Engine, readiness } from '../../../client/core/index.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { readDataFile, removeDataFile, writeDataFile } from '../data-dir.ts';
import { lockDataDir } from '../embedded/lock.ts';
import type { Lifetime } from '../lifetime.ts';
import type { LoadMarkets } from '../market.ts';
import type { SftpOptions, StoreOptions } from '../options.ts';
import { banner } from './banner.ts';
import { connect } from './connections.ts';
import { ensureServers } from './embedded-servers.ts';
import { createLogger } from './logger.ts';
import { planStore, prepareStore } from './prepare-store.ts';
import { keepToThisRelease } from './release.ts';
import { finishDemo, serve } from './serve.ts';
import { work } from './work.ts';

export interface StartOptions extends StoreOptions, SftpOptions {
  dataDir: string;
  port: number;
}

const progress = (text: string): void => console.log(`  ${text}`);

/** Runs the servers, a worker and the API in one process until it is told to stop. */
export async function runAllInOne(
  loadMarkets: LoadMarkets,
  { dataDir, port, sftpPort, sftpHostKey, ...options }: StartOptions,
  lifetime: Lifetime,
): Promise<void> {
  const plan = await planStore(loadMarkets, options);
  lifetime.defer((await lockDataDir(dataDir)).release);
  const addresses = await ensureServers(dataDir, lifetime, progress);
  const logFile = join(dataDir, 'linepack.log');
  const connections = await connect(loadMarkets, addresses, createLogger(logFile), lifetime);
  const { engine } = connections;

  progress('Migrating the database');
  const { sandbox } = await prepareStore(connections, plan);
  await keepToThisRelease(connections.database, lifetime);
  if (sandbox && !plan.sandbox)
    throw new Error('This store is a sandbox, for good. Add --sandbox, or use another store.');
  if (!sandbox && !process.env.TEMPORAL_ADDRESS) {
    console.warn(
      'Warning: Temporal does not support its embedded server in production. Set TEMPORAL_ADDRESS for a live market.',
    );
  }

  progress('Starting the worker and the API');
  await work(connections, lifetime);
  const { url, sftp } = await serve(
    connections,
    { host: '127.0.0.1', port, dataDir, sftpPort, sftpHostKey },
    lifetime,
  );
  await writeDataFile(dataDir, 'running.json', { url, ...addresses });
  lifetime.defer(() => removeDataFile(dataDir, 'running.json'));
  await untilWorking(engine, lifetime.signal, addresses.temporalAddress);
  await finishDemo(engine, lifetime, progress);

  const tokens = sandbox ? await readDataFile(dataDir, 'tokens.json') : undefined;
  const { store, now } = await actAs(engine, OPERATOR);
  console.log(banner({ url, sftp, ...addresses, dataDir, logFile, tokens, now, markets: store.markets }));
  await lifetime.untilStopped();
  progress('Stopping');
}

async function untilWorking(engine: Engine, signal: AbortSignal, address: string): Promise<void> {
  let told = false;
  for (let state = await readiness(engine); !state.worker; state = await readiness(engine)) {
    if (!state.temporal && !told)
      progress(`Waiting for Temporal at ${address}; messages are received meanwhile`);
    told ||= !state.temporal;
    await sleep(100, null, { signal });
  }
}
