import type { Api } from '../api.ts';

export function sftpRoutes(_api: Api): void {}
