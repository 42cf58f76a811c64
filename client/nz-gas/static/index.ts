export { exportAudit, searchAudit } from './audit.ts';
export { findIcps, findMeter } from './find-icps.ts';
export { changeOwnCodes } from './owned-codes.ts';
export { findStreets, listAddresses } from './streets.ts';
export {
  deleteStaticEntry,
  exportCodeFile,
  exportStaticTable,
  listStaticTable,
  putStaticEntry,
} from './tables.ts';
export { getIcpEvent, getIcpTimeline } from './timeline.ts';
