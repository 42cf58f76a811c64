import { fileLayouts } from './file-layouts.ts';
import { resultCodes } from './result-codes.ts';

export const PAGES: Record<string, () => string> = {
  'file-layouts.md': fileLayouts,
  'result-codes.md': resultCodes,
};
