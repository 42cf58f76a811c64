// What the package exports as `linepack/schemas`.

export * as auRegistry from './au-registry/api.ts';
export * as auRegistryMessages from './au-registry/messages.ts';
export * as auMeterData from './au-registry/meter-data.ts';
export * from './cases/api.ts';
export * as enwaveTransfer from './enwave-transfer/messages.ts';
export { Fault, Problem } from './faults.ts';
export { FileView, MailboxItem } from './files.ts';
export { Market } from './market.ts';
export { MessageView, Receipt } from './messages.ts';
export * as nzAllocation from './nz-allocation/api.ts';
export * as nzAllocationSubmissions from './nz-allocation/submissions.ts';
export * as nzRegistry from './nz-registry/api.ts';
export * as nzMaintenance from './nz-registry/maintenance.ts';
export * as nzSwitch from './nz-switch/messages.ts';
export * as sawaTransfer from './sawa-transfer/messages.ts';
export * as auServiceOrders from './service-request/au/orders.ts';
export * as auSpecialReads from './service-request/au/reads.ts';
export * as nzServiceRequests from './service-request/nz/messages.ts';
export { validate } from './validate.ts';
