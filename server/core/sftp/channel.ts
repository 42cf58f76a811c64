import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import ssh2, { type SFTPWrapper } from 'ssh2';
import { busyRefusal } from '../../../client/core/busy.ts';
import {
  abandonUpload,
  actAs,
  type Engine,
  Refusal,
  type SftpIdentity,
  sftpSession,
} from '../../../client/core/index.ts';
import type { ConnectionLimits } from '../../../schemas/core/sftp/limits.ts';
import { Handles } from './handles.ts';
import { type Reply, type Request, requestsOn } from './requests.ts';

const { STATUS_CODE } = ssh2.utils.sftp;
const STATUSES: Partial<Record<Refusal['reason'], number>> = {
  notFound: STATUS_CODE.NO_SUCH_FILE,
  forbidden: STATUS_CODE.PERMISSION_DENIED,
};
/** Roughly what a waiting request costs, besides its arguments. */
const REQUEST_BYTES = 512;

interface Connection {
  engine: Engine;
  limits: ConnectionLimits;
  socket: Socket;
  identity: SftpIdentity;
  /** Restarted by each request. */
  idle: NodeJS.Timeout;
}

/** Answers requests one at a time, in order, until `closed`. Then it keeps what open uploads had sent. */
export async function serveChannel(
  sftp: SFTPWrapper,
  closed: Promise<void>,
  connection: Connection,
): Promise<void> {
  const { engine, limits, socket, identity, idle } = connection;
  const handles = new Handles(limits);
  let queue = Promise.resolve();
  let backlog = 0;
  let isOpen = true;

  async function answer(name: string, id: number, request: Request, args: unknown[]): Promise<void> {
    // A client that is slow to read must not have its answers pile up here.
    while (isOpen && (socket.writableNeedDrain || isWindowShut(sftp))) await sleep(10);
    // Some clients leave without waiting to hear that their file was closed or renamed.
    if (!isOpen && name !== 'RENAME' && handles.uploads.length === 0) return;
    if (isOpen) idle.refresh();
    try {
      // Asked afresh each time, so that a revoked key stops at once on every server.
      const session = await sftpSession(engine, identity);
      if (session) send(sftp, id, await request(session, ...(args as never[])));
      else socket.destroy();
    } catch (err) {
      const [handle] = args;
      if (Buffer.isBuffer(handle)) handles.find(handle)?.upload?.draft.fail();
      refuse(name, id, busyRefusal(err) ?? err);
    }
  }

  function refuse(request: string, id: number, err: unknown): void {
    if (!(err instanceof Refusal)) {
      engine.logger.error({ err, ...identity, request }, 'An SFTP request failed');
      sftp.status(id, STATUS_CODE.FAILURE, 'The server failed. Try again.');
      return;
    }
    const text = err.faults.map(({ code, message, remedy }) => `${code} ${message} ${remedy}`).join(' ');
    if (err.reason !== 'notFound') engine.logger.info({ ...identity, request }, `SFTP refused: ${text}`);
    sftp.status(id, STATUSES[err.reason] ?? STATUS_CODE.FAILURE, text);
  }

  for (const [name, request] of Object.entries(requestsOn(handles))) {
    sftp.on(name, (id: number, ...args: unknown[]) => {
      const weight = args.reduce((sum: number, arg) => sum + lengthOf(arg), REQUEST_BYTES);
      backlog += weight;
      if (backlog > limits.backlogBytes) socket.destroy();
      queue = queue
        .then(() => answer(name, id, request, args))
        .catch(() => void socket.destroy())
        .then(() => {
          backlog -= weight;
        });
    });
  }
  sftp.on('error', () => socket.destroy());
  // OpenSSH ends its side and waits for ours.
  sftp.on('end', () => void queue.then(() => endCleanly(sftp)));

  await closed;
  isOpen = false;
  await queue;
  for (const upload of handles.uploads) await abandonUpload(await actAs(engine, identity.holder), upload);
}

function lengthOf(arg: unknown): number {
  return typeof arg === 'string' || Buffer.isBuffer(arg) ? arg.length : 0;
}

/** The parts of an SFTP channel that ssh2 does not publish. */
interface Internals {
  outgoing: { id: number; state: string; window: number };
  _protocol: { exitStatus(channel: number, status: number): void };
}

/** ssh2 buffers without bound, and has no event for this. */
function isWindowShut(sftp: SFTPWrapper): boolean {
  return (sftp as unknown as Internals).outgoing.window === 0;
}

/** `scp` exits 1 unless the session has an exit status. It learns of a failed transfer from that request's answer. */
function endCleanly(sftp: SFTPWrapper): void {
  const { outgoing, _protocol: protocol } = sftp as unknown as Internals;
  if (outgoing.state === 'open') protocol.exitStatus(outgoing.id, 0);
  sftp.end();
}

function send(sftp: SFTPWrapper, id: number, reply: Reply): void {
  if (typeof reply === 'string') sftp.status(id, reply === 'ok' ? STATUS_CODE.OK : STATUS_CODE.EOF);
  else if ('handle' in reply) sftp.handle(id, reply.handle);
  else if ('data' in reply) sftp.data(id, reply.data);
  else if ('names' in reply) sftp.name(id, reply.names);
  else sftp.attrs(id, reply.attrs);
}
