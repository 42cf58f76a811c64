export { checkEiepFile } from '../../../rules/nz-gas/exchange/check.ts';
export { checkGiepFile, convertEiep14b, listHeldRows, listReportMonths } from './eiep.ts';
export { downloadGiepFile, listGiepEmails, listGiepInbox, listGiepTransfers } from './inbox.ts';
export { getGiepSettings, setGiepSettings } from './settings.ts';
export { uploadGiepFile } from './upload.ts';
