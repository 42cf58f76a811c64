export { ENQUIRIES } from '../../../rules/au-gas/discovery/inbound.ts';
export { listEnquiries, sendEnquiry } from './enquiries.ts';
