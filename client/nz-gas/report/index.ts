export { noteEnquiry } from './enquiries.ts';
export { cancelReportJob, listReportJobs, retryReportJob } from './jobs.ts';
export { runRegistryReport } from './run.ts';
