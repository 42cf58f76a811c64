import type { Api } from '../api.ts';

export function enwaveTransferRoutes(_api: Api): void {}
