import { acknowledgement } from '../../rules/nz-gas/registry/acknowledgement.ts';
import type { MarketFiles } from '../core/inbox/hooks.ts';

export const files: MarketFiles = {
  advice: 'Start a New Zealand file with its HDR row.',
  acknowledgeUnrecognised: acknowledgement,
};
