import { Fragment, type ReactNode } from 'react';
import type { AgentView, AuditView } from '../../schemas/access/api.ts';
import { useGet } from '../api/queries.ts';
import { type Listing, request, withQuery } from '../api/request.ts';
import { useParticipants, useViewer } from '../api/session.ts';
import { showInstant } from '../format.ts';
import { ActionButton, FormButton } from '../ui/dialog.tsx';
import { FilterChoice, useFilters } from '../ui/filters.tsx';
import { Field } from '../ui/form.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Card } from '../ui/page.tsx';
import { TabbedPage } from '../ui/tabbed-page.tsx';
import { SftpKeys } from './sftp-keys.tsx';
import { Tokens } from './tokens.tsx';
import { RightsField, showRights, Users } from './users.tsx';
import { Webhooks } from './webhooks.tsx';

export function CompanyPage(): ReactNode {
  const viewer = useViewer();
  const chosen = useFilters().values.company;
  const company = chosen ?? viewer.company;
  const companies = {
    operator: 'The operator',
    ...Object.fromEntries(useParticipants().map(({ code, name }) => [code, `${code} · ${name}`])),
  };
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
  const { after } = useFilters().values;
  const path = `/v1/companies/${encodeURIComponent(company)}`;
  const audit = useGet<Listing<AuditView>>(withQuery(`${path}/audit`, { limit: 15, after }));
  return (
    <>
      <Users key={company} company={company} />
      <div className="columns even">
        <Tokens key={company} company={company} />
        {company !== 'operator' && <Agents path={`${path}/agents`} company={company} />}
      </div>
      <Card title="Audit trail" flush>
        <ListTable
          query={audit}
          paged
          keyOf={({ id }) => id}
          empty="Nothing has been done yet."
          columns={[
            { title: 'When', kind: 'code', cell: ({ at }) => showInstant(at) },
            { title: 'Who', cell: ({ by }) => by },
            { title: 'What', cell: ({ action }) => action },
          ]}
        />
      </Card>
    </>
  );
}

function Agents({ path, company }: { path: string; company: string }): ReactNode {
  const add = (
    <FormButton
      className="small"
      label="Add agent"
      title="Let another company’s logon act for you"
      submit="Add agent"
      onSubmit={(values) => request('POST', path, values).then(() => 'The agent may now act for you.')}
    >
      <Field name="company" label="Their company" />
      <Field name="logon" label="Their logon" />
      <RightsField company={company} value={[]} forAgent />
    </FormButton>
  );
  const remove = ({ id, logon }: AgentView): Promise<string> =>
    request('DELETE', `${path}/${id}`).then(() => `${logon} no longer acts for you.`);
  return (
    <Card title="Agents" actions={add} flush>
      <ListTable
        query={useGet<Listing<AgentView>>(path)}
        keyOf={({ id }) => id}
        empty="Nobody at another company acts for this one."
        columns={[
          { title: 'Logon', cell: (agent) => `${agent.logon} at ${agent.company}` },
          { title: 'Rights', cell: ({ rights }) => showRights(rights) },
          {
            title: 'Actions',
            kind: 'actions',
            cell: (agent) => (
              <ActionButton className="small" act={() => remove(agent)}>
                Remove
              </ActionButton>
            ),
          },
        ]}
      />
    </Card>
  );
}
