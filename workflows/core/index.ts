export { serviceRequest } from './service-request/workflow.ts';
