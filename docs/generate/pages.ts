import { allocationLayouts } from './allocation-layouts.ts';
import { auLayouts } from './au-layouts.ts';
import { fileLayouts } from './file-layouts.ts';
import { resultCodes } from './result-codes.ts';

export const PAGES: Record<string, () => string> = {
  'allocation-layouts.md': allocationLayouts,
  'au-layouts.md': auLayouts,
  'file-layouts.md': fileLayouts,
  'result-codes.md': resultCodes,
};
