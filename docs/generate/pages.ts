import { exchangeLayouts } from './au-gas/exchange-layouts.ts';
import { auLayouts } from './au-gas/layouts.ts';
import { resultCodes } from './core/result-codes.ts';
import { allocationLayouts } from './nz-gas/allocation-layouts.ts';
import { eiepLayouts } from './nz-gas/eiep-layouts.ts';
import { eiep6Layouts } from './nz-gas/eiep6-layouts.ts';
import { fileLayouts } from './nz-gas/file-layouts.ts';
import { maintenanceLayouts } from './nz-gas/maintenance-layouts.ts';
import { reportLayouts } from './nz-gas/report-layouts.ts';

export const PAGES: Record<string, () => string> = {
  'allocation-layouts.md': allocationLayouts,
  'au-exchange-layouts.md': exchangeLayouts,
  'eiep6-layouts.md': eiep6Layouts,
  'au-layouts.md': auLayouts,
  'file-layouts.md': fileLayouts,
  'maintenance-layouts.md': maintenanceLayouts,
  'report-layouts.md': reportLayouts,
  'eiep-layouts.md': eiepLayouts,
  'result-codes.md': resultCodes,
};
