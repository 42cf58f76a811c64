import type { ReactNode } from 'react';
import { OVERSEERS } from '../../../schemas/core/participants.ts';
import { useViewer } from '../api/session.ts';
import { TabbedPage, useMarketTabs } from '../ui/tabbed-page.tsx';
import { MarketLists } from './lists.tsx';
import { Versions } from './versions.tsx';

export function ReferencePage(): ReactNode {
  const download = (
    <a className="button" href="/v1/market" download="market.json">
      Download market.json
    </a>
  );
  return (
    <TabbedPage
      title="Reference data"
      tabs={{
        lists: useViewer().is(...OVERSEERS) && {
          label: 'Every list',
          content: (
            <>
              <MarketLists />
              <Versions />
            </>
          ),
          actions: download,
        },
        ...useMarketTabs('reference'),
      }}
    />
  );
}
