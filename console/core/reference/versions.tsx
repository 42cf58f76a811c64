import type { ReactNode } from 'react';
import type { MarketVersion } from '../../../schemas/core/reference.ts';
import { ListTable } from '../ui/list-table.tsx';
import { Card } from '../ui/page.tsx';
import { Time } from '../ui/time.tsx';

export function Versions(): ReactNode {
  return (
    <Card title="Latest changes" flush>
      <ListTable<MarketVersion>
        path="/v1/market/versions"
        criteria={{ limit: 10 }}
        empty="No reference data has been loaded."
        columns={[
          { title: 'Version', cell: ({ version }) => version },
          { title: 'When', kind: 'code', cell: ({ changedAt }) => <Time at={changedAt} /> },
          { title: 'Who', cell: ({ changedBy }) => changedBy },
          { title: 'What', cell: ({ note }) => note },
        ]}
      />
    </Card>
  );
}
