export { type Database, openDatabase } from '../../db/core/connection.ts';
export { readJson } from '../../rules/core/files/json.ts';
export * from './access/index.ts';
export * from './cases/index.ts';
export { type TemporalAddress, temporalClient } from './connect.ts';
export * from './doctor/index.ts';
export { createEngine, type Engine, type EngineSettings } from './engine.ts';
export { downloadFile, getFile, listFiles } from './inbox/files.ts';
export { getMessage } from './inbox/messages.ts';
export { receiveFile } from './inbox/receive-file.ts';
export { listMailbox, readMail } from './mailbox/mailbox.ts';
export { type SmtpSettings, smtpSettingsFrom } from './mailer.ts';
export type { ClientMarket, ClientStore } from './market.ts';
export { type Background, startBackground } from './pollers/index.ts';
export * from './reference/index.ts';
export { orRefuse, Refusal, type RefusalReason } from './refusal.ts';
export { listReports } from './reports.ts';
export * as runs from './runs/index.ts';
export { advanceClock, moveClock, timersCatchUp } from './sandbox/clock.ts';
export {
  actAs,
  asFormerHolder,
  authenticate,
  inMarket,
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
