import type { Socket } from 'node:net';
import ssh2, { type AuthContext, type Connection as Client, type ServerConfig } from 'ssh2';
import type { Engine, SftpIdentity } from '../../../client/core/index.ts';
import type { ConnectionLimits } from '../../../schemas/core/sftp/limits.ts';
import type { Admission } from './admission.ts';
import { serveChannel } from './channel.ts';
import { identify } from './sign-in.ts';

interface Host {
  engine: Engine;
  limits: ConnectionLimits;
  admission: Admission;
  config: ServerConfig;
}

/** Sees one connection through. ssh2 refuses whatever is not listened for: shells, commands and forwarding. */
export async function serveConnection(
  socket: Socket,
  { engine, limits, admission, config }: Host,
): Promise<void> {
  const { logger } = engine;
  const visitor = admission.enter(socket.remoteAddress ?? '');
  if (!visitor) return void socket.destroy();
  const { address } = visitor;
  let timer = setTimeout(() => socket.destroy(), limits.signInMs);
  let working = Promise.resolve();
  /** Each open channel, as the way to tell it that it has closed. */
  const channels = new Set<() => void>();
  let asked = 0;

  const authenticate = async (client: Client, attempt: AuthContext): Promise<void> => {
    // Besides its attempts, a client asks which methods there are, and whether each key is worth signing with.
    if (++asked > 2 * limits.attemptsPerConnection + 1) return void socket.destroy();
    const identity = await identify(engine, attempt);
    if (socket.destroyed) return;
    if (!identity) {
      if (attempt.method !== 'none') visitor.refusals += 1;
      if (visitor.refusals >= limits.attemptsPerConnection) socket.destroy();
      else attempt.reject(['publickey']);
    } else if (attempt.method === 'publickey' && !attempt.signature) {
      attempt.accept();
    } else if (admission.signIn(visitor, identity.holder)) {
      logger.info({ address, ...identity }, 'SFTP sign-in');
      offerSftp(client, identity);
      attempt.accept();
    } else {
      logger.warn({ address, ...identity }, 'SFTP sign-in refused: too many sessions');
      socket.destroy();
    }
  };

  function offerSftp(client: Client, identity: SftpIdentity): void {
    clearTimeout(timer);
    timer = setTimeout(() => socket.destroy(), limits.idleMs);
    client.on('session', (accept, reject) => {
      if (channels.size >= limits.channels) return reject();
      const session = accept();
      const closed = new Promise<void>((resolve) => {
        channels.add(resolve);
        session.once('close', () => {
          channels.delete(resolve);
          resolve();
        });
      });
      session.once('sftp', (start) => {
        const served = serveChannel(start(), closed, { engine, limits, socket, identity, idle: timer }).catch(
          (err) => logger.error({ err, ...identity }, 'An unfinished SFTP upload could not be kept'),
        );
        working = working.then(() => served);
      });
    });
  }

  // A server of its own, because ssh2 does not say which socket a client came by.
  new ssh2.Server(config, (client) => {
    client.on('error', () => socket.destroy());
    client.on('authentication', (attempt) =>
      authenticate(client, attempt).catch((err) => {
        logger.error({ err, address }, 'An SFTP sign-in could not be checked');
        socket.destroy();
      }),
    );
  }).injectSocket(socket);

  await new Promise((resolve) => socket.once('close', resolve));
  clearTimeout(timer);
  for (const close of channels) close();
  if (!visitor.holder && visitor.refusals > 0) logger.warn({ address }, 'SFTP sign-in refused');
  await working;
  admission.leave(visitor);
}
