export { type Database, openDatabase } from '../db/connection.ts';
export type { Inbound } from '../rules/asexml/arrival.ts';
export { readJson } from '../rules/files/json.ts';
export { TRANSFER_MESSAGES } from '../rules/sawa-transfer/inbound.ts';
export { REQUEST_MESSAGES } from '../rules/service-request/au/inbound.ts';
export { audit, listAudit } from './access/audit.ts';
export {
  actFor,
  type BrowserSession,
  changePassword,
  csrfTokenOf,
  resumeSession,
  signIn,
  signInOptions,
  signInToSandbox,
  signOut,
  viewOfSession,
} from './access/sign-in.ts';
export {
  addUser,
  assignAgent,
  changeUser,
  listAgents,
  listUsers,
  removeAgent,
  resetPassword,
} from './access/users.ts';
export { sendAuMessage } from './asexml/json.ts';
export * from './au-discovery/index.ts';
export * from './au-exchange/index.ts';
export * from './au-registry/index.ts';
export * from './au-rolr/index.ts';
export { type Background, startBackground } from './background.ts';
export {
  addNote,
  listDeliveries,
  readDelivery,
  remind,
  resendDelivery,
  restartWorkflow,
} from './cases/actions.ts';
export { countView, getCase, getCounting, listCases } from './cases/cases.ts';
export { exportCases } from './cases/export.ts';
export { getOverview } from './cases/overview.ts';
export { type TemporalAddress, temporalClient } from './connect.ts';
export * from './doctor/index.ts';
export { createEngine, type Engine, type EngineSettings } from './engine.ts';
export * from './enwave-transfer/index.ts';
export { downloadFile, getFile, listFiles, receiveFile } from './inbox/files.ts';
export { getMessage } from './inbox/messages.ts';
export { listMailbox, readMail } from './mailbox.ts';
export { declareDay, getCalendar, undeclareDay } from './market/calendars.ts';
export { listMarketVersions, listParticipants, loadMarket, loadMarketFile } from './market/reference.ts';
export { exportRun } from './nz-allocation/export.ts';
export { downloadReport, listPublishedReports, readRegister, registerFile } from './nz-allocation/reports.ts';
export {
  compareAllocations,
  explainAllocation,
  getGateDays,
  listRunGates,
  listUfg,
} from './nz-allocation/results.ts';
export { getRun, getTimetable, listRuns, triggerReport, triggerRun } from './nz-allocation/runs.ts';
export {
  listSubmissions,
  ownReferenceData,
  receiveDetermination,
  receiveNotice,
  sendSubmission,
} from './nz-allocation/submissions.ts';
export * from './nz-exchange/index.ts';
export * from './nz-notification/index.ts';
export * from './nz-registry/index.ts';
export * from './nz-report/index.ts';
export * from './nz-static/index.ts';
export { complianceFile, runComplianceReport } from './nz-switch/compliance.ts';
export { sendSwitchMessage, trySwitchMessage } from './nz-switch/messages.ts';
export { orRefuse, Refusal, type RefusalReason } from './refusal.ts';
export { listReports } from './reports.ts';
export { advanceClock, moveClock, timersCatchUp } from './sandbox/clock.ts';
export { createSandboxIcps } from './sandbox/icps.ts';
export { createSandboxMirns } from './sandbox/mirns.ts';
export * from './service-request/nz.ts';
export { actAs, authenticate, requireRight, requireRole, type Session, sha256 } from './session.ts';
export * from './sftp/index.ts';
export { inboxBacklog, readiness, vitalSigns } from './status.ts';
export { markDemoLoaded, openStore } from './store.ts';
export { issueToken, listTokens, revokeToken, wasIssued } from './tokens.ts';
