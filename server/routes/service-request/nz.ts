import type { Api } from '../../api.ts';

export function nzServiceRequestRoutes(_api: Api): void {}
