import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useMarkets } from '../markets.tsx';
import { useFilters } from '../ui/filters.tsx';

/** Narrows the console to one market. The page stays, without `marketFilters`, which named the last market's things. */
export function MarketChooser({ marketFilters = [] }: { marketFilters: string[] | undefined }): ReactNode {
  const { offered, chosen, choose } = useMarkets();
  const [, navigate] = useLocation();
  const filters = useFilters();
  if (offered.length < 2) return null;

  function change(id: string): void {
    choose(id);
    navigate(filters.with(Object.fromEntries(marketFilters.map((name) => [name, null]))), { replace: true });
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
