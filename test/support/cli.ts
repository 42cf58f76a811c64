import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, vi } from 'vitest';
import { sandbox } from './http.ts';

const BIN = fileURLToPath(new URL('../../cli/linepack.js', import.meta.url));

/** The test's environment, less anything that would point Linepack at a developer's own servers. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(DATABASE_URL|TEMPORAL_|LINEPACK_(URL|TOKEN|DATA_DIR))/.test(name),
  ),
);

const launched = [];
export const stopCommands = () => Promise.all(launched.splice(0).map((run) => run.stop()));

/** Starts a command, which is stopped when the test file ends. `program` is Node's arguments for another build. */
export function launch(args, env = {}, program = [BIN]) {
  const child = spawn(process.execPath, [...program, ...args], { env: { ...inherited, ...env } });
  const run = { stdout: '', stderr: '', child };
  child.stdout.on('data', (chunk) => (run.stdout += chunk));
  child.stderr.on('data', (chunk) => (run.stderr += chunk));
  run.exited = once(child, 'close').then(([code]) => code);
  run.stop = (signal = 'SIGINT') => {
    child.kill(signal);
    return run.exited;
  };
  run.prints = async (text) => {
    await vi.waitUntil(() => run.stdout.includes(text) || child.exitCode !== null, { timeout: 200_000 });
    expect(run.stdout, run.stderr).toContain(text);
  };
  launched.push(run);
  return run;
}

/** Runs a command to its end. */
export async function linepack(args, env, program) {
  const run = launch(args, env, program);
  return { code: await run.exited, stdout: run.stdout, stderr: run.stderr };
}

/** Runs `linepack start` on a free port, and waits until it says that it is ready. */
export async function start(dir, args = [], env = {}, program = undefined) {
  const run = launch(['start', '--data-dir', dir, '--port', '0', ...args], env, program);
  await run.prints('Ctrl-C stops it');
  const readJson = async (name) => JSON.parse(await readFile(join(dir, name), 'utf8').catch(() => '{}'));
  const [running, tokens] = [await readJson('running.json'), await readJson('tokens.json')];
  return Object.assign(run, running, { tokens }, sandbox(running.url, tokens));
}
