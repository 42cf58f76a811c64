import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { FileSummary } from '../../../schemas/core/files.ts';
import { GiepInbox, GiepTransfers } from '../../nz-gas/exchange/exchange.tsx';
import { TransferSettings } from '../../nz-gas/exchange/settings.tsx';
import { useGet } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { showInstant } from '../format.ts';
import { useFilters } from '../ui/filters.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Badge, Card } from '../ui/page.tsx';
import { TabbedPage } from '../ui/tabbed-page.tsx';
import { DropZone } from './drop-zone.tsx';
import { Outcomes } from './outcome.tsx';

export function UploadPage(): ReactNode {
  const isParticipant = !useViewer().is('operator');
  return (
    <TabbedPage
      title="Files"
      lead="Files that New Zealand participants send each other, through the GIEP exchange."
      tabs={{
        market: {
          label: 'Market files',
          lead: 'Switch and maintenance files, service requests, aseXML messages, exchange files, allocation submissions, or a ZIP of delivery reports.',
          content: <MarketFiles />,
        },
        transfers: {
          label: 'GIEP transfers',
          lead: isParticipant
            ? 'A file’s name says who it is for: Sender_G_Recipient_FileType_yyyymm_yyyymmdd_UniqueID.TXT.'
            : undefined,
          content: <GiepTransfers />,
        },
        inbox: isParticipant && { label: 'GIEP inbox', content: <GiepInbox /> },
        settings: isParticipant && { label: 'GIEP settings', content: <TransferSettings /> },
      }}
    />
  );
}

function MarketFiles(): ReactNode {
  const filters = useFilters();
  const { file: shown, after } = filters.values;
  const { rights } = useViewer();
  const recent = useGet<Listing<FileSummary>>(withQuery('/v1/files', { limit: 15, after }), ({ items }) =>
    items.some(({ status }) => status === 'processing'),
  );
  return (
    <>
      {rights.some((right) => right !== 'supervisor') && (
        <DropZone pathOf={(name) => withQuery('/v1/files', { name })} />
      )}
      <Outcomes />
      <Card title="Files sent" flush>
        <ListTable
          query={recent}
          paged
          keyOf={({ id }) => id}
          empty="No file has been sent yet."
          isCurrent={({ id }) => id === shown}
          columns={[
            {
              title: 'File',
              cell: ({ id, name }) => <Link href={filters.with({ file: id, after })}>{name}</Link>,
            },
            { title: 'Type', kind: 'code', cell: ({ type }) => type },
            { title: 'From', kind: 'code', cell: ({ sender }) => sender },
            { title: 'Received', kind: 'code', cell: ({ receivedAt }) => showInstant(receivedAt) },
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
