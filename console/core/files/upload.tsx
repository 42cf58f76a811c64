import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { FileSummary } from '../../../schemas/core/files.ts';
import { withQuery } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { either } from '../format.ts';
import { gather, useMarkets } from '../markets.tsx';
import { useFilters } from '../ui/filters.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Badge, Card } from '../ui/page.tsx';
import { TabbedPage, useMarketTabs } from '../ui/tabbed-page.tsx';
import { Time } from '../ui/time.tsx';
import { DropZone } from './drop-zone.tsx';
import { Outcomes } from './outcome.tsx';

export function UploadPage(): ReactNode {
  const uploads = gather(useMarkets().shown, (market) => market.uploads);
  const lead = uploads.length > 0 && `Send ${either.format(uploads)}.`;
  const market = { label: 'Market files', lead, content: <MarketFiles /> };
  return <TabbedPage title="Files" tabs={{ market, ...useMarketTabs('files') }} />;
}

function MarketFiles(): ReactNode {
  const filters = useFilters();
  const { file: shown, after } = filters.values;
  const { rights } = useViewer();
  return (
    <>
      {rights.some((right) => right !== 'supervisor') && (
        <DropZone pathOf={(name) => withQuery('/v1/files', { name })} />
      )}
      <Outcomes />
      <Card title="Files sent" flush>
        <ListTable<FileSummary>
          path="/v1/files"
          criteria={{ limit: 15 }}
          isChanging={({ items }) => items.some(({ status }) => status === 'processing')}
          paged
          empty="No file has been sent yet."
          isCurrent={({ id }) => id === shown}
          columns={[
            {
              title: 'File',
              cell: ({ id, name }) => <Link href={filters.with({ file: id, after })}>{name}</Link>,
            },
            { title: 'Type', kind: 'code', cell: ({ type }) => type },
            { title: 'From', kind: 'code', cell: ({ sender }) => sender },
            { title: 'Received', kind: 'code', cell: ({ receivedAt }) => <Time at={receivedAt} /> },
            {
              title: 'Outcome',
              cell: ({ status, faulty }) =>
                status === 'processing' ? (
                  <Badge tone="info">Processing</Badge>
                ) : faulty ? (
                  <Badge tone="bad">Has faults</Badge>
                ) : (
                  <Badge tone="good">Accepted</Badge>
                ),
            },
          ]}
        />
      </Card>
    </>
  );
}
