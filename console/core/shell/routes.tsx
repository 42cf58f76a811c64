import type { ReactNode } from 'react';
import { Link, Route, Switch, useParams } from 'wouter';
import { InMarket, useViewer } from '../api/session.ts';
import { useMarkets } from '../markets.tsx';
import type { PageEntry } from '../part.ts';
import { useFilters } from '../ui/filters.tsx';
import { Page } from '../ui/page.tsx';
import { Empty } from '../ui/states.tsx';
import { pagesFor } from './pages.ts';

/** The page at the address. Choosing a market narrows the menu, but a link to another market's page still opens. */
export function Routes(): ReactNode {
  return (
    <Switch>
      {pagesFor(useViewer(), useMarkets().running).map((entry) => (
        <Route key={entry.path} path={entry.path}>
          <PageInMarket key={entry.path} entry={entry} />
        </Route>
      ))}
      <Route component={NotFound} />
    </Switch>
  );
}

/** A market's page is in the market that its address names, or else in the first shown one that has it. */
function PageInMarket({ entry }: { entry: PageEntry }): ReactNode {
  const { running, offered, shown } = useMarkets();
  const parameters: Record<string, string | undefined> = { ...useFilters().values, ...useParams() };
  const named = entry.marketParam && parameters[entry.marketParam];
  const market = [...shown, ...offered, ...running].find(
    ({ id, pages }) => pages?.includes(entry) && (!named || id === named),
  );
  if (named && !market) return <NotFound />;
  return (
    <InMarket value={market?.id}>
      <entry.page />
    </InMarket>
  );
}

function NotFound(): ReactNode {
  return (
    <Page title="Page not found">
      <Empty>
        There is no such page, or it is not for your role. <Link href="/">Go to the overview</Link>.
      </Empty>
    </Page>
  );
}
