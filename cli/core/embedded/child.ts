import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, fstatSync, openSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { findRecordedProcess, writePidFile } from './pid-file.ts';
import type { Account } from './postgres-account.ts';
import { endProcess, findProcess } from './processes.ts';

/** One of the embedded servers, as the data folder knows it. */
export interface Service {
  name: string;
  pidFile: string;
  logFile: string;
  /** From the gentlest up. SIGKILL follows them. */
  stopSignals: [NodeJS.Signals, ...NodeJS.Signals[]];
  /** How long after it stops by itself it is started again: five seconds, unless given. */
  restartDelayMs?: number | undefined;
}

export interface Command {
  file: string;
  args: string[];
  env: NodeJS.ProcessEnv;
  account?: Account;
  input?: string;
  /** A folder that the program inherits open, and can name as `SHARED_FOLDER`. */
  sharedFolder?: string;
}

export interface Child {
  /** The exit code, or null if a signal ended it. */
  exited: Promise<number | null>;
  hasExited(): boolean;
  /** An error that gives the reason and the last lines that this child logged. */
  failure(reason: string): Error;
  stop(): Promise<void>;
}

export const SHARED_FOLDER = '/proc/self/fd/3';
const LOG_TAIL_LINES = 15;

export function serviceFiles(dir: string, stem: string): Pick<Service, 'pidFile' | 'logFile'> {
  return { pidFile: join(dir, `${stem}.pid`), logFile: join(dir, `${stem}.log`) };
}

/** Runs a command in a process group of its own, which the terminal's Ctrl-C does not reach. */
export async function spawnChild(service: Service, command: Command): Promise<Child> {
  const log = openSync(service.logFile, 'a', 0o600);
  const logStart = fstatSync(log).size;
  const shared = command.sharedFolder ? [openSync(command.sharedFolder, 'r')] : [];
  const child = spawn(command.file, command.args, {
    ...command.account,
    env: command.env,
    detached: true,
    stdio: [command.input ? 'pipe' : 'ignore', log, log, ...shared],
  });
  for (const descriptor of [log, ...shared]) closeSync(descriptor);
  if (child.pid === undefined) {
    const [cause] = await once(child, 'error');
    throw new Error(`Cannot run ${command.file}: ${cause.code}. Check that it may be executed.`, { cause });
  }

  writePidFile(service.pidFile, child.pid, command.args);
  const identity = findProcess(child.pid);
  // A child that ends without reading its input is reported by its exit code.
  child.stdin?.on('error', () => {}).end(command.input);

  const stopWithParent = (): boolean => child.kill(service.stopSignals[0]);
  process.once('exit', stopWithParent);
  const exited = new Promise<number | null>((resolve) => child.once('exit', resolve));
  child.once('exit', () => process.off('exit', stopWithParent));

  return {
    exited,
    hasExited: () => child.exitCode !== null || child.signalCode !== null,
    failure: (reason) => new Error(`${service.name} ${reason}. ${logTail(service.logFile, logStart)}`),
    async stop() {
      if (identity) await endProcess(identity, service.stopSignals);
      await rm(service.pidFile, { force: true });
    },
  };
}

/** Ends the process that a Linepack killed outright left running. */
export async function stopLeftover(service: Service, onProgress?: (text: string) => void): Promise<void> {
  const leftover = findRecordedProcess(service.pidFile);
  if (!leftover) return;
  onProgress?.(`Stopping the ${service.name} that the last start left running`);
  await endProcess(leftover, service.stopSignals);
}

function logTail(file: string, start: number): string {
  const lines = readFileSync(file).subarray(start).toString().trimEnd().split('\n');
  return `The end of ${file}:\n${lines.slice(-LOG_TAIL_LINES).join('\n')}`;
}
