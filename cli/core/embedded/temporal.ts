import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { findTemporalBinary } from './binaries.ts';
import { type Command, type Service, serviceFiles, stopLeftover } from './child.ts';
import { LOOPBACK } from './ports.ts';
import { type Launch, type OnProgress, supervise } from './supervisor.ts';
import { prepareNamespace } from './temporal-namespace.ts';
import { chooseTemporalPorts, type TemporalPorts } from './temporal-ports.ts';

export interface TemporalOptions extends Pick<Service, 'restartDelayMs'> {
  onProgress?: OnProgress;
  port?: number;
  /** Whether to serve Temporal's web UI. It is served unless this is false. */
  ui?: boolean;
  /** More of Temporal's dynamic configuration. */
  settings?: Record<string, number | boolean>;
}

export interface EmbeddedTemporal {
  address: string;
  uiUrl: string | undefined;
  stop(): Promise<void>;
}

const DYNAMIC_CONFIG = {
  // The defaults throttle a single node to about half of what it can do.
  'history.transferProcessorMaxPollRPS': 1000,
  'history.timerProcessorMaxPollRPS': 1000,
  'history.visibilityProcessorMaxPollRPS': 1000,
  'matching.numTaskqueueReadPartitions': 1,
  'matching.numTaskqueueWritePartitions': 1,
  // Lets new messages take turns with a backlog of timers.
  'matching.enableFairness': true,
  // The version check calls an outside host.
  'frontend.enableServerVersionCheck': false,
};

/** Starts Temporal's dev server on a data folder, which the caller must have to itself: see `lockDataDir`. */
export async function startTemporal(dir: string, options: TemporalOptions = {}): Promise<EmbeddedTemporal> {
  const { onProgress, restartDelayMs } = options;
  const binary = await findTemporalBinary('temporal', onProgress);
  const service: Service = {
    name: 'Temporal',
    stopSignals: ['SIGTERM'],
    restartDelayMs,
    ...serviceFiles(dir, 'temporal'),
  };
  const folder = resolve(dir, 'temporal');
  await mkdir(dir, { recursive: true });
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await stopLeftover(service, onProgress);

  async function plan(): Promise<Launch & Omit<EmbeddedTemporal, 'stop'>> {
    const ports = await chooseTemporalPorts(join(folder, 'ports'), options);
    const address = `${LOOPBACK}:${ports.port}`;
    return {
      address,
      uiUrl: ports.uiPort ? `http://${LOOPBACK}:${ports.uiPort}` : undefined,
      command: devServerCommand(binary, join(folder, 'temporal.db'), ports, options),
      probe: () => prepareNamespace(address),
    };
  }

  onProgress?.('Starting Temporal');
  const { launch, stop } = await supervise(service, plan, onProgress);
  return { address: launch.address, uiUrl: launch.uiUrl, stop };
}

function devServerCommand(
  file: string,
  database: string,
  { port, uiPort }: TemporalPorts,
  { settings }: TemporalOptions,
): Command {
  const args = [
    'server',
    'start-dev',
    `--db-filename=${database}`,
    '--sqlite-pragma=journal_mode=WAL',
    `--ip=${LOOPBACK}`,
    `--port=${port}`,
    ...(uiPort ? [`--ui-port=${uiPort}`, '--ui-disable-news-fetch'] : ['--headless']),
    ...Object.entries({ ...DYNAMIC_CONFIG, ...settings }).map(
      ([key, value]) => `--dynamic-config-value=${key}=${value}`,
    ),
  ];
  // Nothing else is passed on: TEMPORAL_* and OTEL_* variables meant for other servers would steer this one.
  return { file, args, env: { PATH: process.env.PATH, HOME: process.env.HOME } };
}
