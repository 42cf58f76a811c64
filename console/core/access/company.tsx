import { Fragment, type ReactNode } from 'react';
import type { AuditView } from '../../../schemas/core/access/api.ts';
import { useNames, useViewer } from '../api/session.ts';
import { FilterChoice, useFilters } from '../ui/filters.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Card } from '../ui/page.tsx';
import { TabbedPage } from '../ui/tabbed-page.tsx';
import { Time } from '../ui/time.tsx';
import { Agents } from './agents.tsx';
import { SftpKeys } from './sftp-keys.tsx';
import { Tokens } from './tokens.tsx';
import { Users } from './users.tsx';
import { Webhooks } from './webhooks.tsx';

export function CompanyPage(): ReactNode {
  const viewer = useViewer();
  const chosen = useFilters().values.company;
  const company = chosen ?? viewer.company;
  const companies = { operator: 'The operator', ...useNames() };
  const connections = (
    <Fragment key={company}>
      <SftpKeys company={company} />
      <Webhooks company={company} />
    </Fragment>
  );
  return (
    <TabbedPage
      title="People and access"
      lead={`Who may act for ${company}, and what they have changed.`}
      actions={
        viewer.is('operator') && (
          <FilterChoice label="Company" name="company" options={companies} value={company} />
        )
      }
      shared={{ company: chosen }}
      tabs={{
        people: { label: 'People and tokens', content: <People company={company} /> },
        connections: {
          label: 'SFTP and webhooks',
          lead: 'How a company’s systems send files, and hear of new ones.',
          content: connections,
        },
      }}
    />
  );
}

function People({ company }: { company: string }): ReactNode {
  const path = `/v1/companies/${encodeURIComponent(company)}`;
  return (
    <>
      <Users key={company} company={company} />
      <div className="columns even">
        <Tokens key={company} company={company} />
        {company !== 'operator' && <Agents path={`${path}/agents`} company={company} />}
      </div>
      <Card title="Audit trail" flush>
        <ListTable<AuditView>
          path={`${path}/audit`}
          criteria={{ limit: 15 }}
          paged
          empty="Nothing has been done yet."
          columns={[
            { title: 'When', kind: 'code', cell: ({ at }) => <Time at={at} /> },
            { title: 'Who', cell: ({ by }) => by },
            { title: 'What', cell: ({ action }) => action },
          ]}
        />
      </Card>
    </>
  );
}
