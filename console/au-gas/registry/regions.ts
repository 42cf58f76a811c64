import { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { useMarkets } from '../../core/markets.tsx';
import type { ConsoleMarket } from '../../core/part.ts';

interface RegionChoice {
  region: Region;
  /** The names of the regions to offer beside it, and its own. */
  names: Record<string, string>;
}

const isRegion = ({ id }: ConsoleMarket): boolean => Region.safeParse(id).success;

/** The region that an address names, if the store runs it, or else the first that is shown. */
export function useRegion(named: string | undefined): RegionChoice {
  const markets = useMarkets();
  const [shown, running] = [markets.shown.filter(isRegion), markets.running.filter(isRegion)];
  const market = running.find(({ id }) => id === named) ?? shown[0] ?? running[0];
  const offered = running.filter((each) => each === market || shown.includes(each));
  return {
    region: Region.parse(market?.id),
    names: Object.fromEntries(offered.map(({ id, name }) => [id, name])),
  };
}
