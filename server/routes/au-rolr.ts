import type { Api } from '../api.ts';

export function auRolrRoutes(_api: Api): void {}
