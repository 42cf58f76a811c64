import type { ReactNode } from 'react';
import type { MailboxItem } from '../../../schemas/core/files.ts';
import { Declared, gather, useMarkets } from '../markets.tsx';
import { FilterChoice, useFilters } from '../ui/filters.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { optionsOf } from '../ui/options.ts';
import { FileButtons } from '../ui/raw.tsx';
import { TabbedPage, useMarketTabs } from '../ui/tabbed-page.tsx';
import { Time } from '../ui/time.tsx';

export function MailboxPage(): ReactNode {
  return (
    <TabbedPage
      title="Mailbox"
      tabs={{
        received: {
          label: 'Received',
          lead: 'Messages from other parties, acknowledgements, reminders and reports.',
          actions: <Declared by={({ MailboxActions }) => MailboxActions} />,
          content: <Received />,
        },
        ...useMarketTabs('mailbox'),
      }}
    />
  );
}

function Received(): ReactNode {
  const types = gather(useMarkets().offered, ({ mailboxTypes }) => mailboxTypes).sort();
  const { q } = useFilters().values;
  return (
    <div className="card">
      <div className="toolbar">
        <FilterChoice label="File type" name="q" any="Every type of file" options={optionsOf(types)} />
      </div>
      <ListTable<MailboxItem>
        path="/v1/mailbox"
        criteria={{ order: 'newest', limit: 25, type: q }}
        paged
        empty={q ? 'There is no file of that type.' : 'Your mailbox is empty.'}
        columns={[
          { title: 'Sent', kind: 'code', cell: ({ sentAt }) => <Time at={sentAt} /> },
          { title: 'Type', kind: 'code', cell: ({ type }) => type },
          { title: 'File', cell: ({ name }) => name },
        ]}
        actions={({ id, name }) => <FileButtons name={name} path={`/v1/mailbox/${id}`} />}
      />
    </div>
  );
}
