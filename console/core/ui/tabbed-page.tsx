import type { ComponentProps, ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { withQuery } from '../api/request.ts';
import { useFilters } from './filters.tsx';
import { Page } from './page.tsx';

interface Tab {
  label: string;
  content: ReactNode;
  lead?: ReactNode;
  actions?: ReactNode;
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
  const offered = Object.entries(tabs).flatMap(([name, each]) => (each ? [{ name, ...each }] : []));
  const shown = offered.find(({ name }) => name === tab) ?? offered[0];
  return (
    <Page {...page} lead={shown?.lead ?? lead} actions={shown?.actions ?? actions}>
      {offered.length > 1 && (
        <nav className="tabs" aria-label={page.title}>
          {offered.map(({ name, label }) => (
            <Link
              key={name}
              href={withQuery(path, { ...shared, tab: name })}
              aria-current={name === shown?.name ? 'page' : undefined}
            >
              {label}
            </Link>
          ))}
        </nav>
      )}
      {shown?.content}
    </Page>
  );
}
