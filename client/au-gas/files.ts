import type { MarketFiles } from '../core/inbox/hooks.ts';

export const files: MarketFiles = {
  advice: 'Send an Australian file as aseXML, or as CSV under its standard name.',
};
