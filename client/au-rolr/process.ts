import type { Process } from '../process.ts';

export const auRolr: Process = { kind: 'au-rolr', right: 'switching', acknowledge: () => [] };
