import type { Api } from '../../api.ts';

export function auServiceRequestRoutes(_api: Api): void {}
