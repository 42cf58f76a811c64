import type { Api } from '../api.ts';

export function nzNotificationRoutes(_api: Api): void {}
