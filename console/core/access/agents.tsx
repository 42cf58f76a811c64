import type { ReactNode } from 'react';
import type { AgentView } from '../../../schemas/core/access/api.ts';
import { request } from '../api/request.ts';
import { ActionButton, FormButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Card } from '../ui/page.tsx';
import { RightsField, showRights } from './rights.tsx';

export function Agents({ path, company }: { path: string; company: string }): ReactNode {
  const add = (
    <FormButton
      className="small"
      label="Add agent"
      title="Let another company’s logon act for you"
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
      <ListTable<AgentView>
        path={path}
        empty="Nobody at another company acts for this one."
        columns={[
          { title: 'Logon', cell: (agent) => `${agent.logon} at ${agent.company}` },
          { title: 'Rights', cell: ({ rights }) => showRights(rights) },
        ]}
        actions={(agent) => (
          <ActionButton className="small" act={() => remove(agent)}>
            Remove
          </ActionButton>
        )}
      />
    </Card>
  );
}
