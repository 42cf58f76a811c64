export { checkEiepFile } from '../../rules/nz-gas/exchange/check.ts';
export * from './allocation/index.ts';
export { checkGiepFile, convertEiep14b, listHeldRows, listReportMonths } from './exchange/eiep.ts';
export { downloadGiepFile, listGiepEmails, listGiepInbox, listGiepTransfers } from './exchange/inbox.ts';
export { getGiepSettings, setGiepSettings } from './exchange/settings.ts';
export { uploadGiepFile } from './exchange/upload.ts';
export { getPreferences, setPreferences } from './notification/preferences.ts';
export { resendNotifications, resendSwitchMessages } from './notification/resend.ts';
export { listAcknowledgements, listNotifications } from './notification/trail.ts';
export {
  enterIcpEvents,
  getIcp,
  getIcpHistory,
  listMeterLocations,
  reverseIcpEvent,
  sendMaintenance,
} from './registry/register.ts';
export { createSandboxIcps } from './registry/sandbox.ts';
export { cancelReportJob, listReportJobs, retryReportJob } from './report/jobs.ts';
export { noteEnquiry, runRegistryReport } from './report/run.ts';
export { acknowledgeEiep6, readEiep6File, sendEiep6Message } from './service-request/process.ts';
export { exportAudit, searchAudit } from './static/audit.ts';
export { findIcps, findMeter } from './static/find-icps.ts';
export { changeOwnCodes } from './static/owned-codes.ts';
export { findStreets, listAddresses } from './static/streets.ts';
export {
  deleteStaticEntry,
  exportCodeFile,
  exportStaticTable,
  listStaticTable,
  putStaticEntry,
} from './static/tables.ts';
export { getIcpEvent, getIcpTimeline } from './static/timeline.ts';
export { complianceFile, runComplianceReport } from './switch/compliance.ts';
export { sendSwitchMessage, trySwitchMessage } from './switch/messages.ts';
