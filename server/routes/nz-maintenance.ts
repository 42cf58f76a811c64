import type { Api } from '../api.ts';

export function nzMaintenanceRoutes(_api: Api): void {}
