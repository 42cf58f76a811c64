export { approveRun, cancelRun, holdRun, retryRun, triggerRun } from './actions.ts';
export { compareRuns, explainFigure, exportRun, listFigures } from './examine.ts';
export { downloadReport, listPublishedReports, type Reader } from './reports.ts';
export { type RunRef, rolesOfRuns } from './scope.ts';
export { getRun, listCalculations, listRuns } from './views.ts';
