import { AU_DISCOVERY } from '../../schemas/au-gas/discovery/kind.ts';
import { ENWAVE_TRANSFER } from '../../schemas/au-gas/enwave-transfer/transfer.ts';
import { AU_EXCHANGE } from '../../schemas/au-gas/exchange/kind.ts';
import { AU_METER_DATA, AU_REGISTRY } from '../../schemas/au-gas/registry/site.ts';
import { AU_ROLR } from '../../schemas/au-gas/rolr/event.ts';
import { SAWA_TRANSFER } from '../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { WorkflowKinds } from '../core/definitions.ts';
import type * as workflows from './index.ts';

export const workflowKinds: WorkflowKinds<keyof typeof workflows> = {
  [AU_REGISTRY]: { type: 'auRegistry' },
  [AU_METER_DATA]: { type: 'auMeterData' },
  [SAWA_TRANSFER]: { type: 'sawaTransfer' },
  [ENWAVE_TRANSFER]: { type: 'enwaveTransfer' },
  [AU_ROLR]: { type: 'auRolr' },
  [AU_DISCOVERY]: { type: 'auDiscovery' },
  [AU_EXCHANGE]: { type: 'auExchange' },
};
