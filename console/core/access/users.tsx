import { type ReactNode, useState } from 'react';
import type { UserView, UserWithPassword } from '../../../schemas/core/access/api.ts';
import { request } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { ActionButton, FormButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Badge, Card } from '../ui/page.tsx';
import { RightsField, showRights } from './rights.tsx';
import { Secret } from './secret.tsx';

export function Users({ company }: { company: string }): ReactNode {
  const path = `/v1/companies/${encodeURIComponent(company)}/users`;
  const viewer = useViewer();
  const isOwn = ({ logon }: UserView): boolean => company === viewer.company && logon === viewer.logon;
  const [issued, setIssued] = useState<UserWithPassword | null>(null);

  async function issue(at: string, body: object | undefined, done: string): Promise<string> {
    setIssued(await request<UserWithPassword>('POST', at, body));
    return done;
  }
  const change = ({ id, logon }: UserView, body: object): Promise<string> =>
    request('PATCH', `${path}/${id}`, body).then(() => `${logon} is updated.`);

  const add = (
    <FormButton
      className="small"
      label="Add user"
      title="Add a user"
      onSubmit={(values) => issue(path, values, 'The user is added.')}
    >
      <Field name="name" label="Name" />
      <Field name="logon" label="Logon" autoCapitalize="none" />
      <RightsField company={company} value={[]} />
    </FormButton>
  );
  const actions = (user: UserView): ReactNode => (
    <>
      <FormButton
        className="small"
        label="Edit"
        title={`Edit ${user.logon}`}
        submit="Save"
        onSubmit={(values) => change(user, { rights: [], ...values })}
      >
        <Field name="name" label="Name" value={user.name} />
        <RightsField company={company} value={user.rights} />
      </FormButton>
      {!isOwn(user) && (
        <FormButton
          className="small"
          label="Reset password"
          title={`Reset the password of ${user.logon}`}
          submit="Reset"
          onSubmit={() => issue(`${path}/${user.id}/password`, undefined, 'The password is reset.')}
        >
          <p>This ends their sessions, and enables the logon if it was disabled or locked.</p>
        </FormButton>
      )}
      {!isOwn(user) && !user.disabled && (
        <ActionButton className="small" act={() => change(user, { disabled: true })}>
          Disable
        </ActionButton>
      )}
    </>
  );

  return (
    <Card title="Users" actions={add} flush>
      {issued && (
        <Secret
          title={`The temporary password of ${issued.logon}`}
          value={issued.temporaryPassword}
          onDone={() => setIssued(null)}
        />
      )}
      <ListTable<UserView>
        path={path}
        empty="This company has no logons yet."
        columns={[
          { title: 'Name', cell: ({ name }) => name },
          { title: 'Logon', cell: ({ logon }) => logon },
          { title: 'Rights', cell: ({ rights }) => showRights(rights) },
          {
            title: 'Status',
            cell: ({ disabled, locked }) =>
              disabled ? (
                <Badge>Disabled</Badge>
              ) : locked ? (
                <Badge tone="warn">Locked</Badge>
              ) : (
                <Badge tone="good">Active</Badge>
              ),
          },
        ]}
        actions={actions}
      />
    </Card>
  );
}
