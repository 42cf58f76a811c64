import { allocationLayouts } from './allocation-layouts.ts';
import { auLayouts } from './au-layouts.ts';
import { eiepLayouts } from './eiep-layouts.ts';
import { eiep6Layouts } from './eiep6-layouts.ts';
import { exchangeLayouts } from './exchange-layouts.ts';
import { fileLayouts } from './file-layouts.ts';
import { maintenanceLayouts } from './maintenance-layouts.ts';
import { reportLayouts } from './report-layouts.ts';
import { resultCodes } from './result-codes.ts';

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
