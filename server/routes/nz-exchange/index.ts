import type { Api } from '../../api.ts';
import { inboxRoutes } from './inbox.ts';
import { reportMonthRoutes } from './report-months.ts';
import { settingsRoutes } from './settings.ts';
import { uploadRoutes } from './uploads.ts';

export function nzExchangeRoutes(api: Api): void {
  settingsRoutes(api);
  api.register(async (uploads: Api) => uploadRoutes(uploads));
  inboxRoutes(api);
  reportMonthRoutes(api);
}
