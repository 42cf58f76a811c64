import type { Api } from '../api.ts';
import { noticeRoutes } from './nz-notification/notices.ts';
import { preferenceRoutes } from './nz-notification/preferences.ts';
import { webhookRoutes } from './webhooks.ts';

export function nzNotificationRoutes(api: Api): void {
  preferenceRoutes(api);
  noticeRoutes(api);
  webhookRoutes(api);
}
