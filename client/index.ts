export { type Database, openDatabase } from '../db/connection.ts';
export type { Inbound } from '../rules/asexml/arrival.ts';
export { readJson } from '../rules/files/json.ts';
export * from './access/index.ts';
export { sendAuMessage } from './asexml/json.ts';
export * from './au-discovery/index.ts';
export * from './au-exchange/index.ts';
export * from './au-registry/index.ts';
export * from './au-rolr/index.ts';
export { type Background, startBackground } from './background.ts';
export * from './cases/index.ts';
export { type TemporalAddress, temporalClient } from './connect.ts';
export * from './doctor/index.ts';
export { createEngine, type Engine, type EngineSettings } from './engine.ts';
export * from './enwave-transfer/index.ts';
export { downloadFile, getFile, listFiles } from './inbox/files.ts';
export { getMessage } from './inbox/messages.ts';
export { receiveFile } from './inbox/receive-file.ts';
export { listMailbox, readMail } from './mailbox.ts';
export * from './market/index.ts';
export * from './nz-allocation/index.ts';
export * from './nz-exchange/index.ts';
export * from './nz-notification/index.ts';
export * from './nz-registry/index.ts';
export * from './nz-report/index.ts';
export * from './nz-static/index.ts';
export * from './nz-switch/index.ts';
export { orRefuse, Refusal, type RefusalReason } from './refusal.ts';
export { listReports } from './reports.ts';
export * from './sandbox/index.ts';
export * from './sawa-transfer/index.ts';
export * from './service-request/index.ts';
export {
  actAs,
  asFormerHolder,
  authenticate,
  requireRight,
  requireRole,
  type Session,
  sha256,
} from './session.ts';
export * from './sftp/index.ts';
export { inboxBacklog, readiness, vitalSigns } from './status.ts';
export { markDemoLoaded, openStore } from './store.ts';
export { issueToken, listTokens, revokeToken, wasIssued } from './tokens.ts';
export * from './webhooks/index.ts';
