import type { SiteProcess } from '../au-registry/step.ts';

export const enwaveTransfer = { kind: 'enwave-transfer', rules: {} } as SiteProcess;
