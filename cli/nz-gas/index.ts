import type { MarketPackage } from '../core/market.ts';
import { allocateCommand } from './commands/allocate.ts';
import { allocationCommand } from './commands/allocation.ts';
import { importCommand } from './commands/import.ts';

export const nzGas: MarketPackage = {
  load: async () => (await import('./market.ts')).markets,
  commands: [importCommand, allocationCommand, allocateCommand],
};
