import { once } from 'node:events';
import { explain } from './failure.ts';

export interface Lifetime {
  /** Aborted by Ctrl-C, SIGTERM or SIGHUP. */
  signal: AbortSignal;
  /** Registers something to undo at the end. The last registered is undone first. */
  defer(undo: () => unknown): void;
  untilStopped(): Promise<void>;
  /** Stops the command as a signal would, but it then fails with this error. */
  fail(error: unknown): void;
}

/** A signal sent to npm's process group reaches us twice, once straight and once through npm. */
const ECHO_MS = 1000;

/** Runs a command, then stops all that it started, whether it finished, failed or was interrupted. */
export async function withLifetime(command: (lifetime: Lifetime) => Promise<void>): Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  let firstSignalAt = Infinity;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(name, () => {
      if (Date.now() - firstSignalAt > ECHO_MS) process.exit(130);
      firstSignalAt = Math.min(firstSignalAt, Date.now());
      stopping.abort();
    });
  }

  const undos: (() => unknown)[] = [];
  const failures: unknown[] = [];
  try {
    await command({
      signal,
      defer: (undo) => undos.unshift(undo),
      untilStopped: async () => void (signal.aborted || (await once(signal, 'abort'))),
      fail: (error) => {
        failures.push(error);
        stopping.abort();
      },
    });
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    for (const undo of undos) {
      await Promise.resolve()
        .then(undo)
        .catch((error) => console.error(`While stopping: ${explain(error)}`));
    }
  }
  if (failures.length > 0) throw failures[0];
}
