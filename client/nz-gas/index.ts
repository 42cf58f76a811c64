export * from './allocation/index.ts';
export * from './exchange/index.ts';
export * from './notification/index.ts';
export * from './registry/index.ts';
export { createSandboxIcps } from './registry/sandbox.ts';
export * from './report/index.ts';
export { acknowledgeEiep6, readEiep6File, sendEiep6Message } from './service-request/messages.ts';
export * from './static/index.ts';
export * from './switch/index.ts';
