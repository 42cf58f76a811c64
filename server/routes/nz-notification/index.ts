import type { Api } from '../../api.ts';
import { noticeRoutes } from './notices.ts';
import { preferenceRoutes } from './preferences.ts';

export function nzNotificationRoutes(api: Api): void {
  preferenceRoutes(api);
  noticeRoutes(api);
}
