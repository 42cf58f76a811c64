import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import ssh2, { type ServerConfig } from 'ssh2';
import { type Engine, fingerprintOf, storedHostKey } from '../../../client/core/index.ts';
import { CONNECTION_LIMITS, type ConnectionLimits } from '../../../schemas/core/sftp/limits.ts';
import { Admission } from './admission.ts';
import { serveConnection } from './connection.ts';

interface SftpSettings {
  host: string;
  port: number;
  /** A private key, in place of the store's own. */
  hostKey?: string | undefined;
  limits?: Partial<ConnectionLimits>;
}

export interface SftpServer {
  url: string;
  port: number;
  fingerprint: string;
  close(): Promise<void>;
}

const ALGORITHMS: ServerConfig['algorithms'] = {
  hmac: ['hmac-sha2-256-etm@openssh.com', 'hmac-sha2-512-etm@openssh.com', 'hmac-sha2-256', 'hmac-sha2-512'],
  serverHostKey: [
    'ssh-ed25519',
    'ecdsa-sha2-nistp256',
    'ecdsa-sha2-nistp384',
    'ecdsa-sha2-nistp521',
    'rsa-sha2-512',
    'rsa-sha2-256',
  ],
  compress: ['none'],
};

export async function startSftp(engine: Engine, settings: SftpSettings): Promise<SftpServer> {
  const hostKey = settings.hostKey ?? (await storedHostKey(engine));
  const parsed = ssh2.utils.parseKey(hostKey);
  if (parsed instanceof Error || !parsed.isPrivateKey())
    throw new Error('The SFTP host key must be a private key with no passphrase, as ssh-keygen writes one.');

  const limits = { ...CONNECTION_LIMITS, ...settings.limits };
  const config = { hostKeys: [hostKey], algorithms: ALGORITHMS, ident: 'Linepack' };
  const host = { engine, limits, config, admission: new Admission(limits) };
  const serving = new Map<Socket, Promise<unknown>>();
  const listener = createServer({ noDelay: true }, (socket) => {
    const served = serveConnection(socket, host).catch((err) => {
      engine.logger.error({ err }, 'An SFTP connection failed');
      socket.destroy();
    });
    serving.set(
      socket,
      served.then(() => serving.delete(socket)),
    );
  });
  await once(listener.listen(settings.port, settings.host), 'listening');
  listener.on('error', (err) => engine.logger.error({ err }, 'SFTP could not accept a connection'));

  const { port } = listener.address() as AddressInfo;
  return {
    url: `sftp://${settings.host}:${port}`,
    port,
    fingerprint: fingerprintOf(parsed.getPublicSSH()),
    async close() {
      listener.close();
      for (const socket of serving.keys()) socket.destroy();
      await Promise.all(serving.values());
    },
  };
}
