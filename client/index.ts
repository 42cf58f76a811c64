export { type Database, openDatabase } from '../db/core/connection.ts';
export type { Inbound } from '../rules/au-gas/asexml/arrival.ts';
export { readJson } from '../rules/core/files/json.ts';
export { sendAuMessage } from './au-gas/asexml/json.ts';
export * from './au-gas/discovery/index.ts';
export * from './au-gas/enwave-transfer/index.ts';
export * from './au-gas/exchange/index.ts';
export * from './au-gas/registry/index.ts';
export * from './au-gas/rolr/index.ts';
export * from './au-gas/sawa-transfer/index.ts';
export * from './core/access/index.ts';
export * from './core/cases/index.ts';
export { type TemporalAddress, temporalClient } from './core/connect.ts';
export * from './core/doctor/index.ts';
export { createEngine, type Engine, type EngineSettings } from './core/engine.ts';
export { downloadFile, getFile, listFiles } from './core/inbox/files.ts';
export { getMessage } from './core/inbox/messages.ts';
export { receiveFile } from './core/inbox/receive-file.ts';
export { listMailbox, readMail } from './core/mailbox/mailbox.ts';
export { type Background, startBackground } from './core/pollers/index.ts';
export * from './core/reference/index.ts';
export { orRefuse, Refusal, type RefusalReason } from './core/refusal.ts';
export { listReports } from './core/reports.ts';
export * from './core/sandbox/index.ts';
export * from './core/service-request/index.ts';
export {
  actAs,
  asFormerHolder,
  authenticate,
  requireRight,
  requireRole,
  type Session,
  sha256,
} from './core/session.ts';
export * from './core/sftp/index.ts';
export { inboxBacklog, readiness, vitalSigns } from './core/status.ts';
export { markDemoLoaded, openStore } from './core/store.ts';
export { issueToken, listTokens, revokeToken, wasIssued } from './core/tokens.ts';
export * from './core/webhooks/index.ts';
export * from './nz-gas/allocation/index.ts';
export * from './nz-gas/exchange/index.ts';
export * from './nz-gas/notification/index.ts';
export * from './nz-gas/registry/index.ts';
export * from './nz-gas/report/index.ts';
export * from './nz-gas/static/index.ts';
export * from './nz-gas/switch/index.ts';
