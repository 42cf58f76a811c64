export { downloadReport, listPublishedReports, readRegister, registerFile } from './reports.ts';
export {
  compareAllocations,
  explainAllocation,
  getGateDays,
  listRunGates,
  listUfg,
} from './results.ts';
export {
  approveRun,
  cancelRun,
  exportRun,
  getRun,
  getTimetable,
  holdRun,
  listRuns,
  retryRun,
  triggerReport,
  triggerRun,
} from './runs.ts';
export { holdStage, liftStageHold, listStageHolds } from './stage-holds.ts';
export {
  listSubmissions,
  ownReferenceData,
  receiveDetermination,
  receiveNotice,
  sendSubmission,
} from './submissions.ts';
