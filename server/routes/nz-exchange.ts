import type { Api } from '../api.ts';

export function nzExchangeRoutes(_api: Api): void {}
