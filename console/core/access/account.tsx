import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import type { SessionView } from '../../../schemas/core/access/api.ts';
import { PASSWORD_LENGTH } from '../../../schemas/core/access/rights.ts';
import { SESSION } from '../api/queries.ts';
import { request } from '../api/request.ts';
import { adopt, useViewer } from '../api/session.ts';
import { inWords } from '../format.ts';
import { Field } from '../ui/field.tsx';
import { Form } from '../ui/form.tsx';
import { optionsOf } from '../ui/options.ts';
import { Card, Facts, Page } from '../ui/page.tsx';
import { toast } from '../ui/toast.tsx';
import type { Values } from '../ui/values.ts';
import { showRights } from './rights.tsx';

export function AccountPage(): ReactNode {
  const { name, logon, company, actingFor, roles, rights, principals } = useViewer();
  const [, navigate] = useLocation();

  async function actFor(values: Values): Promise<void> {
    adopt(await request<SessionView>('PATCH', SESSION, values));
    navigate('/');
  }

  return (
    <Page title="Your account">
      <div className="columns even">
        <Card title={name}>
          <Facts
            of={[
              ['Logon', `${logon} at ${company}`],
              ['Acting for', `${actingFor} (${roles.map(inWords).join(', ') || 'no role today'})`],
              ['Rights', showRights(rights)],
            ]}
          />
          {principals.length > 0 && (
            <Form submit="Change" onSubmit={actFor}>
              <Field
                name="actingFor"
                label="Act for"
                value={actingFor}
                options={optionsOf([company, ...principals])}
              />
            </Form>
          )}
        </Card>
        <Card title="Change your password">
          <PasswordForm />
        </Card>
      </div>
    </Page>
  );
}

export function PasswordForm(): ReactNode {
  // A new key empties the fields.
  const [changes, setChanges] = useState(0);
  async function change(values: Values): Promise<void> {
    await request('PUT', `${SESSION}/password`, values);
    setChanges(changes + 1);
    toast('Your password is changed, and your other sessions have ended.');
  }
  return (
    <Form key={changes} submit="Change password" onSubmit={change}>
      <Field
        name="currentPassword"
        label="Current password"
        type="password"
        autoComplete="current-password"
      />
      <Field
        name="password"
        label="New password"
        type="password"
        autoComplete="new-password"
        hint={`At least ${PASSWORD_LENGTH.least} characters. A few unrelated words do well.`}
      />
    </Form>
  );
}
