// What the package exports as `linepack/schemas`.

export * as enwaveTransfer from './au-gas/enwave-transfer/messages.ts';
export * as auRegistry from './au-gas/registry/api.ts';
export * as auRegistryMessages from './au-gas/registry/messages.ts';
export * as auMeterData from './au-gas/registry/meter-data.ts';
export * as sawaTransfer from './au-gas/sawa-transfer/messages.ts';
export * as auServiceOrders from './au-gas/service-request/orders.ts';
export * as auSpecialReads from './au-gas/service-request/reads.ts';
export * from './core/cases/api.ts';
export { Fault, Problem } from './core/faults.ts';
export { FileView, MailboxItem } from './core/files.ts';
export { MessageView, Receipt } from './core/messages.ts';
export { validate } from './core/validate.ts';
export { ReferenceData, ReferenceData as Market } from './markets.ts';
export * as nzAllocation from './nz-gas/allocation/api.ts';
export * as nzAllocationSubmissions from './nz-gas/allocation/submissions.ts';
export * as nzRegistry from './nz-gas/registry/api.ts';
export * as nzMaintenance from './nz-gas/registry/maintenance.ts';
export * as nzServiceRequests from './nz-gas/service-request/messages.ts';
export * as nzSwitch from './nz-gas/switch/messages.ts';
