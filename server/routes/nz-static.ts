import type { Api } from '../api.ts';

export function nzStaticRoutes(_api: Api): void {}
