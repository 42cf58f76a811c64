import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Client, Connection } from '@temporalio/client';
import pg from 'pg';
import { onTestFinished } from 'vitest';

/** Room for a first run, which downloads Temporal. */
export const WITH_SERVERS = { timeout: 180_000 };

export interface Host {
  url: string;
  address: string;
  killOutright(): Promise<void>;
}

/** A data folder yet to be made, under a parent that only its owner may enter. */
export async function newDataDir(): Promise<string> {
  const parent = await mkdtemp(join(tmpdir(), 'linepack-test-'));
  onTestFinished(() => rm(parent, { recursive: true, force: true }));
  return join(parent, 'data');
}

export async function stoppedAfterTest<S extends { stop(): Promise<void> }>(
  starting: Promise<S>,
): Promise<S> {
  const server = await starting;
  onTestFinished(() => server.stop());
  return server;
}

/** Runs both servers from another process, which stands in for Linepack. */
export async function startHost(dir: string): Promise<Host> {
  const script = fileURLToPath(new URL('host.ts', import.meta.url));
  const host = spawn(process.execPath, ['--import', 'tsx', script, dir], {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const exited = once(host, 'exit');
  async function end(signal: NodeJS.Signals): Promise<void> {
    host.kill(signal);
    await exited;
  }
  onTestFinished(() => end('SIGTERM'));

  const failed = exited.then(() => Promise.reject(new Error('The host exited before it was ready')));
  const [servers] = await Promise.race([once(host, 'message'), failed]);
  return { ...servers, killOutright: () => end('SIGKILL') };
}

export async function recordedPid(dir: string, server: 'postgres' | 'temporal'): Promise<number> {
  return Number.parseInt(await readFile(join(dir, `${server}.pid`), 'utf8'), 10);
}

export async function query(url: string, sql: string): Promise<unknown[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

export async function withClient<T>(address: string, use: (client: Client) => Promise<T>): Promise<T> {
  const connection = await Connection.connect({ address });
  try {
    return await use(new Client({ connection }));
  } finally {
    await connection.close();
  }
}

export async function startWorkflow(
  address: string,
  workflowId: string,
  fairnessKey?: string,
): Promise<void> {
  const options = {
    workflowId,
    taskQueue: 'unserved',
    workflowTaskTimeout: '1 minute' as const,
    priority: { fairnessKey },
  };
  await withClient(address, ({ workflow }) => workflow.start('idle', options));
}

export function workflowStatus(address: string, workflowId: string): Promise<string> {
  return withClient(
    address,
    async ({ workflow }) => (await workflow.getHandle(workflowId).describe()).status.name,
  );
}
