import { nzSwitch } from './nz-switch/process.ts';
import type { Process } from './process.ts';

export const PROCESSES: Process[] = [nzSwitch];

export function processOf(kind: string | null): Process | undefined {
  return PROCESSES.find((process) => process.kind === kind);
}
