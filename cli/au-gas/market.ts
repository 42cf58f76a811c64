import { auGas as activities } from '../../activities/au-gas/market.ts';
import { auGas as client } from '../../client/au-gas/market.ts';
import { demoOf } from '../../fixtures/au-gas/demo/scenes.ts';
import { Region } from '../../schemas/au-gas/registry/regions.ts';
import { auGas as server } from '../../server/au-gas/market.ts';
import type { InstalledMarket } from '../core/market.ts';

export const markets: InstalledMarket[] = Region.options.map((region) => ({
  ...client(region),
  ...activities,
  ...server(region),
  demo: demoOf(region),
  workflows: new URL('../../workflows/au-gas/index.ts', import.meta.url),
  console: new URL(`../../console/au-gas/${region === 'vic' ? 'vic' : 'index'}.ts`, import.meta.url),
}));
