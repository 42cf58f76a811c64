export { findMeter } from './find-icps.ts';
export { findStreets, listAddresses } from './streets.ts';
export { getIcpEvent, getIcpTimeline } from './timeline.ts';
