import { setTimeout as sleep } from 'node:timers/promises';
import { type Child, type Command, type Service, spawnChild } from './child.ts';

export type OnProgress = (text: string) => void;

/** How to run a server on ports that have been chosen. */
export interface Launch {
  command: Command;
  /** Rejects until the server serves calls. */
  probe(): Promise<void>;
  /** Runs before every start, the restarts included. */
  prepare?(): Promise<void>;
}

interface Supervised<L extends Launch> {
  launch: L;
  stop(): Promise<void>;
}

const START_ATTEMPTS = 3;
const RETRY_DELAY_MS = 1_000;
const READY_TIMEOUT_MS = 120_000;
const POLL_MS = 50;
const RESTART_DELAY_MS = 5_000;

/**
 * Starts a server and keeps it running until `stop`.
 *
 * One that exits at once is planned afresh and tried again: another program may have taken its port since
 * it was chosen, or the processes of a crashed server may still be letting go of its data.
 */
export async function supervise<L extends Launch>(
  service: Service,
  plan: () => Promise<L>,
  onProgress?: OnProgress,
): Promise<Supervised<L>> {
  for (let attempt = 1; ; attempt++) {
    const launch = await plan();
    const child = await start(service, launch);
    try {
      await untilReady(child, launch);
      return { launch, stop: keepRunning(service, launch, child, onProgress) };
    } catch (error) {
      const mayRetry = child.hasExited() && attempt < START_ATTEMPTS;
      await child.stop();
      if (!mayRetry) throw error;
      await sleep(RETRY_DELAY_MS);
    }
  }
}

async function start(service: Service, launch: Launch): Promise<Child> {
  await launch.prepare?.();
  return spawnChild(service, launch.command);
}

async function untilReady(child: Child, launch: Launch): Promise<void> {
  const deadline = performance.now() + READY_TIMEOUT_MS;
  while (!child.hasExited()) {
    try {
      return await launch.probe();
    } catch (error) {
      if (performance.now() > deadline) throw child.failure(`did not become ready (${error})`);
      await sleep(POLL_MS);
    }
  }
  throw child.failure('exited while starting');
}

function keepRunning(
  service: Service,
  launch: Launch,
  first: Child,
  onProgress?: OnProgress,
): () => Promise<void> {
  let child = first;
  let timer: NodeJS.Timeout | undefined;
  let restarting: Promise<void> | undefined;
  let stopping: Promise<void> | undefined;

  function scheduleRestart(): void {
    if (stopping) return;
    const delay = service.restartDelayMs ?? RESTART_DELAY_MS;
    onProgress?.(`${service.name} stopped (see ${service.logFile}). Starting it again in ${delay / 1000} s`);
    timer = setTimeout(() => {
      restarting = restart().catch(scheduleRestart);
    }, delay);
  }

  async function restart(): Promise<void> {
    child = await start(service, launch);
    void child.exited.then(scheduleRestart);
  }

  async function stop(): Promise<void> {
    clearTimeout(timer);
    await restarting;
    await child.stop();
  }

  void child.exited.then(scheduleRestart);
  return () => {
    stopping ??= stop();
    return stopping;
  };
}
