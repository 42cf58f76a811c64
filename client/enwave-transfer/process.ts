import type { Process } from '../process.ts';

export const enwaveTransfer: Process = { kind: 'enwave-transfer', right: 'switching', acknowledge: () => [] };
