export { ENQUIRIES } from '../../rules/au-discovery/inbound.ts';
export { listEnquiries, sendEnquiry } from './enquiries.ts';
