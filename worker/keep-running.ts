import { setTimeout as sleep } from 'node:timers/promises';
import { NativeConnection, type NativeConnectionOptions } from '@temporalio/worker';
import type { Logger } from 'pino';
import { createWorker, type WorkerSettings } from './worker.ts';

export interface RunningWorker {
  /** Whether it is polling for work now. */
  polling(): boolean;
  stop(): Promise<void>;
}

export interface Supervision
  extends Omit<WorkerSettings, 'connection'>,
    Pick<NativeConnectionOptions, 'address' | 'tls' | 'apiKey'> {
  logger: Logger;
}

/** Runs a worker until stopped. If Temporal or PostgreSQL is away at the start, it waits for them. */
export function keepWorkerRunning({ address, tls, apiKey, logger, ...settings }: Supervision): RunningWorker {
  const stopping = new AbortController();
  const stopped = new Promise<void>((resolve) => stopping.signal.addEventListener('abort', () => resolve()));
  let polling = false;

  async function runOnce(): Promise<void> {
    const connection = await NativeConnection.connect({
      address,
      tls,
      apiKey,
      metadata: { 'temporal-namespace': settings.namespace },
    });
    try {
      const worker = await createWorker({ ...settings, connection });
      polling = true;
      await worker.runUntil(stopped);
    } finally {
      polling = false;
      await connection.close();
    }
  }

  async function supervise(): Promise<void> {
    while (!stopping.signal.aborted) {
      await runOnce().catch((err) => logger.warn({ err }, 'The worker is not running; trying again'));
      await Promise.race([sleep(1000), stopped]);
    }
  }

  const done = supervise();
  return {
    polling: () => polling,
    stop: () => {
      stopping.abort();
      return done;
    },
  };
}
