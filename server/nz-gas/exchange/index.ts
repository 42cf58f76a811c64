import type { Api } from '../../core/api.ts';
import { takingFiles } from '../../core/file-route.ts';
import { inboxRoutes } from './inbox.ts';
import { reportMonthRoutes } from './report-months.ts';
import { settingsRoutes } from './settings.ts';
import { uploadRoutes } from './uploads.ts';

export function nzExchangeRoutes(api: Api): void {
  settingsRoutes(api);
  takingFiles(api, uploadRoutes);
  inboxRoutes(api);
  reportMonthRoutes(api);
}
