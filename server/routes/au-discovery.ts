import type { Api } from '../api.ts';

export function auDiscoveryRoutes(_api: Api): void {}
