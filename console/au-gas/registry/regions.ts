import { useContext } from 'react';
import { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { InMarket } from '../../core/api/session.ts';
import { useMarkets } from '../../core/markets.tsx';

/** The page's region, with the names of the shown regions and its own, for tabs. */
export function useRegion(): { region: Region; names: Record<string, string> } {
  const { running, shown } = useMarkets();
  const region = Region.parse(useContext(InMarket));
  const tabs = running.filter(
    (each) => each.id === region || (shown.includes(each) && Region.safeParse(each.id).success),
  );
  return { region, names: Object.fromEntries(tabs.map(({ id, name }) => [id, name])) };
}
