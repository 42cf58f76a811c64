import { enwaveTransfer } from '../enwave-transfer/process.ts';
import { sawaTransfer } from '../sawa-transfer/process.ts';
import { auRegistry } from './process.ts';
import type { SiteProcess } from './step.ts';

/** When one read moves several cases, the register's own go first: a removal cancels a transfer. */
export const SITE_PROCESSES: SiteProcess[] = [auRegistry, sawaTransfer, enwaveTransfer];
