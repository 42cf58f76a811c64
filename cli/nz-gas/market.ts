import { nzGas as activities } from '../../activities/nz-gas/market.ts';
import { nzGas as client } from '../../client/nz-gas/market.ts';
import { demo } from '../../fixtures/nz-gas/demo/index.ts';
import { nzGas as server } from '../../server/nz-gas/market.ts';
import type { InstalledMarket } from '../core/market.ts';

export const markets: InstalledMarket[] = [
  {
    ...client,
    ...activities,
    ...server,
    demo,
    workflows: new URL('../../workflows/nz-gas/index.ts', import.meta.url),
    console: new URL('../../console/nz-gas/index.ts', import.meta.url),
  },
];
