import type { ReactNode } from 'react';
import type { MailboxItem } from '../../../schemas/core/files.ts';
import { MAILBOX_TYPES } from '../../../schemas/core/mailbox-types.ts';
import { OWNER_ROLES } from '../../../schemas/nz-gas/notification/preferences.ts';
import { Preferences } from '../../nz-gas/notification/preferences.tsx';
import { ResendButtons } from '../../nz-gas/notification/resend.tsx';
import { useGet } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { showInstant } from '../format.ts';
import { FilterChoice, useFilters } from '../ui/filters.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { FileButtons } from '../ui/raw.tsx';
import { TabbedPage } from '../ui/tabbed-page.tsx';

const TYPES = Object.fromEntries(MAILBOX_TYPES.map((type) => [type, type]));

export function MailboxPage(): ReactNode {
  const isOwner = useViewer().is(...OWNER_ROLES);
  return (
    <TabbedPage
      title="Mailbox"
      tabs={{
        received: {
          label: 'Received',
          lead: 'Messages from other parties, acknowledgements, reminders and reports.',
          actions: isOwner && <ResendButtons />,
          content: <Received />,
        },
        preferences: isOwner && {
          label: 'Preferences',
          lead: 'When and how the New Zealand registry writes to you. A supervisor changes these.',
          content: <Preferences />,
        },
      }}
    />
  );
}

function Received(): ReactNode {
  const { q, after } = useFilters().values;
  const query = useGet<Listing<MailboxItem>>(
    withQuery('/v1/mailbox', { order: 'newest', limit: 25, type: q, after }),
  );
  return (
    <div className="card">
      <div className="toolbar">
        <FilterChoice label="File type" name="q" any="Every type of file" options={TYPES} />
      </div>
      <ListTable
        query={query}
        paged
        keyOf={({ id }) => id}
        empty={q ? 'There is no file of that type.' : 'Your mailbox is empty.'}
        columns={[
          { title: 'Sent', kind: 'code', cell: ({ sentAt }) => showInstant(sentAt) },
          { title: 'Type', kind: 'code', cell: ({ type }) => type },
          { title: 'File', cell: ({ name }) => name },
          {
            title: 'Actions',
            kind: 'actions',
            cell: ({ id, name }) => <FileButtons name={name} path={`/v1/mailbox/${id}`} />,
          },
        ]}
      />
    </div>
  );
}
