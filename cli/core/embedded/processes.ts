import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode, readIfPresent } from './files.ts';

/** A pid is given out again once its process ends. With its start time it names one process for good. */
interface ProcessIdentity {
  pid: number;
  startedAt: string;
}

export interface LiveProcess extends ProcessIdentity {
  commandLine: string;
}

const GRACE_MS = 5_000;
const POLL_MS = 20;

/** A zombie counts as gone: in a container without an init process, nothing ever collects it. */
export function findProcess(pid: number): LiveProcess | undefined {
  if (!Number.isInteger(pid) || pid < 1) return undefined;
  return process.platform === 'linux' ? findInProc(pid) : findWithPs(pid);
}

function isRunning({ pid, startedAt }: ProcessIdentity): boolean {
  return findProcess(pid)?.startedAt === startedAt;
}

/** Ends a process group, giving its leader a few seconds to obey each signal before the next is sent. */
export async function endProcess(leader: ProcessIdentity, signals: NodeJS.Signals[]): Promise<void> {
  for (const signal of [...signals, 'SIGKILL' as const]) {
    if (!isRunning(leader)) return;
    signalGroup(leader.pid, signal);
    const deadline = performance.now() + GRACE_MS;
    while (isRunning(leader) && performance.now() < deadline) await sleep(POLL_MS);
  }
  if (isRunning(leader)) {
    throw new Error(`Process ${leader.pid} outlived SIGKILL. Check the machine's disks, then try again.`);
  }
}

function signalGroup(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(-pid, signal);
  } catch (error) {
    if (!hasCode(error, 'ESRCH')) throw error;
  }
}

// Slim container images have no `ps`. The fields are those of proc_pid_stat(5), from the third on.
function findInProc(pid: number): LiveProcess | undefined {
  const stat = readIfPresent(`/proc/${pid}/stat`);
  if (!stat) return undefined;
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const [state, ticksSinceBoot] = [fields[0], fields[19]];
  if (state === 'Z' || state === 'X') return undefined;

  const boot = readIfPresent('/proc/sys/kernel/random/boot_id')?.trim() ?? '';
  const commandLine = readIfPresent(`/proc/${pid}/cmdline`)?.replaceAll('\0', ' ') ?? '';
  return { pid, startedAt: `${boot}+${ticksSinceBoot}`, commandLine };
}

function findWithPs(pid: number): LiveProcess | undefined {
  const columns = ['-o', 'stat=', '-o', 'lstart=', '-o', 'command='];
  const { stdout, error } = spawnSync('/bin/ps', ['-ww', '-p', String(pid), ...columns], {
    encoding: 'utf8',
    env: { LC_ALL: 'en_US.UTF-8', TZ: 'UTC' },
  });
  if (error) throw error;
  const [, state, startedAt, commandLine] = /^\s*(\S+)\s+(.+? \d{4})\s+(.*)/.exec(stdout) ?? [];
  if (!startedAt || !commandLine || state?.startsWith('Z')) return undefined;
  return { pid, startedAt, commandLine };
}
