import type { ComponentProps, ReactNode } from 'react';
import { useLocation } from 'wouter';
import { withQuery } from '../api/request.ts';
import { InMarket, useViewer, viewerIn } from '../api/session.ts';
import { useMarkets } from '../markets.tsx';
import type { ConsoleMarket, TabbedPageName } from '../part.ts';
import { Tabs, useFilters } from './filters.tsx';
import { Page } from './page.tsx';
import { Empty } from './states.tsx';

interface Tab {
  label: string;
  content: ReactNode;
  lead?: ReactNode;
  actions?: ReactNode;
  /** It opens by its address alone. */
  unlisted?: boolean;
}

/** By their names in the address. One that is false is not for this viewer. */
export type PageTabs = Record<string, Tab | false>;

interface TabbedPageProps extends Omit<ComponentProps<typeof Page>, 'children'> {
  /** The first is shown unless the address names another. */
  tabs: PageTabs;
  /** The filters that every tab shares. The others are dropped on leaving a tab. */
  shared?: Record<string, string | undefined>;
}

export function TabbedPage({ tabs, shared, lead, actions, ...page }: TabbedPageProps): ReactNode {
  const [path] = useLocation();
  const { tab } = useFilters().values;
  const offered = Object.entries(tabs).flatMap(([name, each]) =>
    each && (!each.unlisted || name === tab) ? [{ name, ...each }] : [],
  );
  const shown = offered.find(({ name }) => name === tab) ?? offered[0];
  const labels = Object.fromEntries(offered.map(({ name, label }) => [name, label]));
  const hrefOf = (name: string): string => withQuery(path, { ...shared, tab: name });
  return (
    <Page {...page} lead={shown?.lead ?? lead} actions={shown?.actions ?? actions}>
      <Tabs label={page.title} name="tab" options={labels} value={shown?.name} hrefOf={hrefOf} />
      {shown ? shown.content : <Empty>There is nothing here for your roles.</Empty>}
    </Page>
  );
}

/** The tabs that the shown markets add to a page. Another market's tab is there too while the address names it. */
export function useMarketTabs(page: TabbedPageName): PageTabs {
  const { running, shown } = useMarkets();
  const { tab = '' } = useFilters().values;
  const viewer = useViewer();
  const tabsOf = ({ id, tabs }: ConsoleMarket): [string, Tab][] =>
    Object.entries(tabs?.[page]?.(viewerIn(viewer, id)) ?? {}).flatMap(([name, each]) =>
      each ? [[name, { ...each, content: <InMarket value={id}>{each.content}</InMarket> }]] : [],
    );
  const named = running.flatMap(tabsOf).filter(([name]) => name === tab);
  const listed = shown.flatMap(tabsOf);
  return Object.fromEntries(listed.some(([name]) => name === tab) ? listed : [...listed, ...named]);
}
