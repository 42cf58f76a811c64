import type { Subject } from '../schemas/cases/standing.ts';
import type { Market } from '../schemas/market.ts';
import { nzAllocation } from './nz-allocation/process.ts';
import { nzSwitch } from './nz-switch/process.ts';
import type { Process } from './process.ts';

export const PROCESSES: Process[] = [nzSwitch, nzAllocation];

export function timekeepersOf(market: Market): Subject[] {
  return PROCESSES.flatMap((process) => process.timekeepers?.(market) ?? []);
}

export function processOf(kind: string | null): Process | undefined {
  return PROCESSES.find((process) => process.kind === kind);
}
