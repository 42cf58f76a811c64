import type { AddressInfo } from 'node:net';
import { actAs, type Engine, startBackground } from '../../client/index.ts';
import { playDemo } from '../../fixtures/demo/index.ts';
import { OPERATOR } from '../../schemas/participants.ts';
import { buildApi } from '../../server/app.ts';
import type { Lifetime } from '../lifetime.ts';
import { consoleFiles } from './console.ts';
import { writeSandboxTokens } from './sandbox-tokens.ts';

export interface ServeOptions {
  host: string;
  port: number;
  dataDir: string;
}

/** Starts the API and the relay, and gives the API's address. */
export async function serve(
  engine: Engine,
  { host, port, dataDir }: ServeOptions,
  lifetime: Lifetime,
): Promise<string> {
  const { store } = await actAs(engine, OPERATOR);
  if (store.sandbox) await writeSandboxTokens(engine, dataDir);
  lifetime.defer(startBackground(engine).stop);

  const api = await buildApi(engine, store, consoleFiles);
  lifetime.defer(() => api.close());
  await api.listen({ host, port }).catch((error) => {
    throw error.code === 'EADDRINUSE'
      ? new Error(`Port ${port} is in use. Choose another with --port.`)
      : error;
  });
  return `http://${host}:${(api.server.address() as AddressInfo).port}`;
}

/** Plays a new sandbox's demo market, which needs the relay and a worker. */
export async function finishDemo(
  engine: Engine,
  { signal }: Lifetime,
  announce: (text: string) => void,
): Promise<void> {
  const { pendingDemo } = (await actAs(engine, OPERATOR)).store;
  if (!pendingDemo) return;
  announce('Sending the demo market’s messages');
  await playDemo(engine, pendingDemo, signal);
}
