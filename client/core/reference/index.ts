export { addMarket, listMarkets } from '../store-markets.ts';
export { declareDay, getCalendar, undeclareDay } from './calendars.ts';
export {
  getReferenceData,
  listMarketVersions,
  listParticipants,
  loadMarket,
  loadMarketFile,
  previewMarket,
} from './reference.ts';
export { roleEndingFields } from './role-endings.ts';
