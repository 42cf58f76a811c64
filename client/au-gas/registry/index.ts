export { REGISTER_MESSAGES } from '../../../rules/au-gas/registry/inbound.ts';
export { bulkStandingData, historicalStandingData } from './extracts.ts';
export { sendMeterData } from './meter-data.ts';
export { getMirn, getMirnHistory, listMirns, listReads, previousRetailer } from './register.ts';
