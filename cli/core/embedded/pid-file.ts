import { readIfPresent, writePrivateFile } from './files.ts';
import { findProcess, type LiveProcess } from './processes.ts';

/** Records a process in three lines: its pid, its start time and its arguments. */
export function writePidFile(file: string, pid: number, args: string[] = []): void {
  const startedAt = findProcess(pid)?.startedAt;
  if (startedAt) writePrivateFile(file, `${pid}\n${startedAt}\n${args.join(' ')}\n`);
}

/** The recorded process, unless it has ended or its pid now belongs to a stranger. */
export function findRecordedProcess(file: string): LiveProcess | undefined {
  const [pid, startedAt, args = ''] = readIfPresent(file)?.split('\n') ?? [];
  const found = findProcess(Number(pid));
  return found?.startedAt === startedAt && found?.commandLine.includes(args) ? found : undefined;
}
