import type { Process } from '../process.ts';

export const nzStatic: Process = { kind: 'nz-static', right: 'maintenance', acknowledge: () => [] };
