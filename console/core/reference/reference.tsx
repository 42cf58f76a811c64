import type { ReactNode } from 'react';
import { OVERSEERS } from '../../../schemas/core/participants.ts';
import { StaticTables } from '../../nz-gas/static/tables.tsx';
import { useViewer } from '../api/session.ts';
import { TabbedPage } from '../ui/tabbed-page.tsx';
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
        tables: {
          label: 'Registry tables',
          lead: 'The New Zealand registry’s gas gates, codes and participants.',
          content: <StaticTables />,
        },
      }}
    />
  );
}
