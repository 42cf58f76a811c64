export { noteEnquiry } from './enquiries.ts';
export { runRegistryReport } from './run.ts';
