export { exportRun } from './export.ts';
export { approveRun, cancelRun, holdRun, retryRun } from './job-actions.ts';
export { downloadReport, listPublishedReports, readRegister, registerFile } from './reports.ts';
export {
  compareAllocations,
  explainAllocation,
  getGateDays,
  listRunGates,
  listUfg,
} from './results.ts';
export { getRun, getTimetable, listRuns, triggerReport, triggerRun } from './runs.ts';
export { holdStage, liftStageHold, listStageHolds } from './stage-holds.ts';
export {
  listSubmissions,
  ownReferenceData,
  receiveDetermination,
  receiveNotice,
  sendSubmission,
} from './submissions.ts';
