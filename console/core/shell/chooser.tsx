import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { MarketView } from '../../../schemas/core/markets-api.ts';
import { useItems } from '../api/queries.ts';
import { useViewer } from '../api/session.ts';
import { listing } from '../format.ts';
import { useMarkets } from '../markets.tsx';
import { useFilters } from '../ui/filters.tsx';
import { Notice } from '../ui/page.tsx';
import { pagesFor } from './pages.ts';

export function MarketChooser(): ReactNode {
  const { running, offered, chosen, choose } = useMarkets();
  const [path, navigate] = useLocation();
  const filters = useFilters();
  const page = pagesFor(useViewer(), running).find((each) => each.path === path);
  if (offered.length < 2) return null;

  /** The page stays, but loses the filters that named something of the last market. */
  function change(id: string): void {
    const stale = [page?.marketParam ?? [], page?.marketFilters ?? []].flat();
    choose(id);
    navigate(filters.with(Object.fromEntries(stale.map((name) => [name, null]))), { replace: true });
  }

  return (
    <select aria-label="Market" value={chosen?.id ?? ''} onChange={({ target }) => change(target.value)}>
      <option value="">All markets</option>
      {offered.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}

/** The console is bundled for the markets that ran when it was loaded, so one added since needs a reload. */
export function NewMarkets(): ReactNode {
  const { running } = useMarkets();
  const now = useItems<MarketView>('/v1/markets');
  const added = now.filter(({ id }) => !running.some((market) => market.id === id));
  const reload = (
    <button type="button" onClick={() => location.reload()}>
      Reload
    </button>
  );
  return (
    added.length > 0 && (
      <Notice
        tone="info"
        title={`This store now runs ${listing.format(added.map(({ name }) => name))} too.`}
        actions={reload}
      >
        Reload the console to see its pages.
      </Notice>
    )
  );
}
