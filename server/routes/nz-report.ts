import type { Api } from '../api.ts';

export function nzReportRoutes(_api: Api): void {}
