export { declareDay, getCalendar, undeclareDay } from './calendars.ts';
export { listMarketVersions, listParticipants, loadMarket, loadMarketFile } from './reference.ts';
