import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Running, readDataFile } from '../../cli/core/data-dir.ts';
import { call, type Request } from './http.ts';

const BIN = fileURLToPath(new URL('../../cli/linepack.js', import.meta.url));

export interface Sandbox extends Running {
  pid: number | undefined;
  /** Calls the API as a participant, and fails on any status but the one expected. */
  call<T>(as: string, ...request: Request): Promise<T>;
  text(as: string, path: string): Promise<string>;
}

/** The most memory that Linepack's own process has held since it started. Linux only. */
export async function peakMemoryMiB({ pid }: Sandbox): Promise<number> {
  return Number(/VmHWM:\s*(\d+)/.exec(await readFile(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
}

/** Measures `linepack start` as users run it, on its own embedded servers and a new store. */
export async function withSandbox<T>(
  market: object,
  flags: string[],
  measure: (sandbox: Sandbox) => Promise<T>,
): Promise<T> {
  const dir = await mkdtemp(join(tmpdir(), 'linepack-bench-'));
  const marketFile = join(dir, 'market.json');
  await writeFile(marketFile, JSON.stringify(market));
  const args = [
    BIN,
    'start',
    '--sandbox',
    '--data-dir',
    dir,
    '--port',
    '0',
    '--market',
    marketFile,
    ...flags,
  ];
  const env = { ...process.env, DATABASE_URL: '', TEMPORAL_ADDRESS: '' };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  try {
    const ready = new Promise<void>((resolve) =>
      child.stdout.on('data', (text) => String(text).includes('is ready') && resolve()),
    );
    await Promise.race([ready, exited]);
    const [running, tokens] = [
      await readDataFile(dir, 'running.json'),
      await readDataFile(dir, 'tokens.json'),
    ];
    if (!running || !tokens) throw new Error('Linepack did not start.');
    return await measure({
      ...running,
      pid: child.pid,
      call: async <R>(as: string, ...rest: Request) =>
        JSON.parse(await call(running.url, tokens[as], ...rest)) as R,
      text: (as, path) => call(running.url, tokens[as], 'GET', path, 200),
    });
  } finally {
    child.kill('SIGINT');
    await exited;
    await rm(dir, { recursive: true, force: true });
  }
}
