import type { Subject } from '../schemas/cases/standing.ts';
import type { Market } from '../schemas/market.ts';
import { aseXml } from './asexml/process.ts';
import { auDiscovery } from './au-discovery/process.ts';
import { auExchange } from './au-exchange/process.ts';
import { auRegistry } from './au-registry/process.ts';
import { auRolr } from './au-rolr/process.ts';
import { enwaveTransfer } from './enwave-transfer/process.ts';
import { nzAllocation } from './nz-allocation/process.ts';
import { nzExchange } from './nz-exchange/process.ts';
import { nzNotification } from './nz-notification/process.ts';
import { nzRegistry } from './nz-registry/process.ts';
import { nzReport } from './nz-report/process.ts';
import { nzStatic } from './nz-static/process.ts';
import { nzSwitch } from './nz-switch/process.ts';
import type { Process } from './process.ts';
import { sawaTransfer } from './sawa-transfer/process.ts';
import { serviceRequest } from './service-request/process.ts';

export const PROCESSES: Process[] = [
  nzSwitch,
  nzAllocation,
  nzRegistry,
  nzNotification,
  nzReport,
  nzExchange,
  nzStatic,
  aseXml,
  auRegistry,
  sawaTransfer,
  enwaveTransfer,
  auRolr,
  serviceRequest,
  auDiscovery,
  auExchange,
];

export function timekeepersOf(market: Market): Subject[] {
  return PROCESSES.flatMap((process) => process.timekeepers?.(market) ?? []);
}

export function processOf(kind: string | null): Process | undefined {
  return PROCESSES.find((process) => process.kind === kind);
}
