import type { Api } from '../api.ts';
import { inboxRoutes } from './nz-exchange/inbox.ts';
import { reportMonthRoutes } from './nz-exchange/report-months.ts';
import { settingsRoutes } from './nz-exchange/settings.ts';
import { uploadRoutes } from './nz-exchange/uploads.ts';

export function nzExchangeRoutes(api: Api): void {
  settingsRoutes(api);
  api.register(async (uploads: Api) => uploadRoutes(uploads));
  inboxRoutes(api);
  reportMonthRoutes(api);
}
