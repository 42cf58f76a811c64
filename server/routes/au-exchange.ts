import type { Api } from '../api.ts';

export function auExchangeRoutes(_api: Api): void {}
