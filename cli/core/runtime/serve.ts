import { readFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { actAs, type Engine, startBackground } from '../../../client/core/index.ts';
import { readStore } from '../../../db/core/store/store.ts';
import { playDemo } from '../../../fixtures/core/demo/index.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { buildApi } from '../../../server/core/app.ts';
import { type SftpServer, startSftp } from '../../../server/core/sftp/server.ts';
import type { Lifetime } from '../lifetime.ts';
import type { SftpOptions } from '../options.ts';
import type { Connections } from './connections.ts';
import { consoleFiles } from './console.ts';
import { writeSandboxTokens } from './sandbox-tokens.ts';

export interface ServeOptions extends SftpOptions {
  host: string;
  port: number;
  dataDir: string;
}

interface Serving {
  url: string;
  sftp: SftpServer | undefined;
}

/** Starts the API, the relay and any SFTP server, and says where they are. */
export async function serve(
  { engine, markets }: Connections,
  options: ServeOptions,
  lifetime: Lifetime,
): Promise<Serving> {
  const { host, port, dataDir } = options;
  const store = await readStore(engine.db, markets);
  if (store.sandbox) await writeSandboxTokens(engine, dataDir);
  lifetime.defer(startBackground(engine).stop);

  const api = await buildApi(engine, store, consoleFiles);
  lifetime.defer(() => api.close());
  await api.listen({ host, port }).catch(explainPort(port, '--port'));
  const url = `http://${host}:${(api.server.address() as AddressInfo).port}`;
  return { url, sftp: await serveSftp(engine, options, lifetime) };
}

async function serveSftp(
  engine: Engine,
  { host, sftpPort: port, sftpHostKey }: ServeOptions,
  lifetime: Lifetime,
): Promise<SftpServer | undefined> {
  if (port === undefined) return undefined;
  const hostKey = sftpHostKey === undefined ? undefined : await readFile(sftpHostKey, 'utf8');
  const sftp = await startSftp(engine, { host, port, hostKey }).catch(explainPort(port, '--sftp-port'));
  lifetime.defer(sftp.close);
  engine.logger.info(`SFTP listening at ${sftp.url} with host key ${sftp.fingerprint}`);
  return sftp;
}

function explainPort(port: number, flag: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw error.code === 'EADDRINUSE'
      ? new Error(`Port ${port} is in use. Choose another with ${flag}.`)
      : error;
  };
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
