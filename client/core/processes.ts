import type { Subject } from '../../schemas/core/cases/standing.ts';
import type { ReferenceData } from '../../schemas/core/reference.ts';
import { aseXml } from '../au-gas/asexml/process.ts';
import { auDiscovery } from '../au-gas/discovery/process.ts';
import { enwaveTransfer } from '../au-gas/enwave-transfer/process.ts';
import { auExchange } from '../au-gas/exchange/process.ts';
import { auRegistry } from '../au-gas/registry/process.ts';
import { auRolr } from '../au-gas/rolr/process.ts';
import { sawaTransfer } from '../au-gas/sawa-transfer/process.ts';
import { nzAllocation } from '../nz-gas/allocation/process.ts';
import { nzExchange } from '../nz-gas/exchange/process.ts';
import { nzNotification } from '../nz-gas/notification/process.ts';
import { nzRegistry } from '../nz-gas/registry/process.ts';
import { nzReport } from '../nz-gas/report/process.ts';
import { nzStatic } from '../nz-gas/static/process.ts';
import { nzSwitch } from '../nz-gas/switch/process.ts';
import type { Process } from './process.ts';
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

export function scheduledWorkflowsOf(refData: ReferenceData): Subject[] {
  return PROCESSES.flatMap((process) => process.scheduledWorkflows?.(refData) ?? []);
}

export function processOf(kind: string | null): Process | undefined {
  return PROCESSES.find((process) => process.kind === kind);
}
