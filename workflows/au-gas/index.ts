export { serviceRequest } from '../core/service-request/workflow.ts';
export { auDiscovery } from './discovery/workflow.ts';
export { enwaveTransfer } from './enwave-transfer/workflow.ts';
export { auExchange } from './exchange/workflow.ts';
export { auMeterData } from './registry/meter-data.ts';
export { auRegistry } from './registry/workflow.ts';
export { auRolr } from './rolr/workflow.ts';
export { sawaTransfer } from './sawa-transfer/workflow.ts';
