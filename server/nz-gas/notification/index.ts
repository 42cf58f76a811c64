import type { Api } from '../../core/api.ts';
import { noticeRoutes } from './notices.ts';
import { preferenceRoutes } from './preferences.ts';

export function nzNotificationRoutes(api: Api): void {
  preferenceRoutes(api);
  noticeRoutes(api);
}
