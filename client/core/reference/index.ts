export { declareDay, getCalendar, undeclareDay } from './calendars.ts';
export { listMarketVersions, listParticipants, loadMarket, loadMarketFile } from './reference.ts';
export { previewMarket, roleEndingFields } from './role-endings.ts';
