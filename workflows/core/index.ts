export { runQueue } from './runs/queue.ts';
export { serviceRequest } from './service-request/workflow.ts';
