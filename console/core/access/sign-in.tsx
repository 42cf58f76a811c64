import type { ReactNode } from 'react';
import type { SessionView, SignInOptions } from '../../../schemas/core/access/api.ts';
import { useGet } from '../api/queries.ts';
import { request } from '../api/request.ts';
import { adopt, signOut } from '../api/session.ts';
import { inWords } from '../format.ts';
import { ActionButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import { Form } from '../ui/form.tsx';
import { Card, useTitle } from '../ui/page.tsx';
import { PasswordForm } from './account.tsx';

async function signIn(path: string, body: object): Promise<string> {
  const session = await request<SessionView>('POST', path, body);
  adopt(session);
  return `Signed in for ${session.actingFor}.`;
}

export function SignIn(): ReactNode {
  const demo = useGet<SignInOptions>('/v1/public/sign-in').data?.demoCompanies ?? [];
  return (
    <Door title="Sign in">
      <Card title="With your logon">
        <Form submit="Sign in" onSubmit={(values) => signIn('/v1/public/sign-in', values)}>
          <Field
            name="company"
            label="Company"
            hint="Your participant code, or operator"
            autoComplete="organization"
          />
          <Field name="logon" label="Logon" autoComplete="username" autoCapitalize="none" />
          <Field name="password" label="Password" type="password" autoComplete="current-password" />
        </Form>
      </Card>
      {demo.length > 0 && (
        <Card title="Or try the sandbox as">
          <div className="choices">
            {demo.map(({ code, name, roles }) => (
              <ActionButton key={code} act={() => signIn('/v1/public/sandbox-sign-in', { company: code })}>
                <strong>{name}</strong>
                <small className="muted">
                  {code === 'operator'
                    ? 'Sees and clears every case'
                    : `${code} · ${roles.map(inWords).join(', ')}`}
                </small>
              </ActionButton>
            ))}
          </div>
        </Card>
      )}
    </Door>
  );
}

export function FirstPassword(): ReactNode {
  return (
    <Door title="Choose your password">
      <Card
        title="The one you were given works only until you do"
        actions={
          <ActionButton className="small" act={signOut}>
            Sign out
          </ActionButton>
        }
      >
        <PasswordForm />
      </Card>
    </Door>
  );
}

function Door({ title, children }: { title: string; children: ReactNode }): ReactNode {
  useTitle(title);
  return (
    <main className="door">
      <div className="brand">
        <img src="/assets/icon.svg" alt="" />
        Linepack
      </div>
      <h1>{title}</h1>
      <div className="columns even">{children}</div>
    </main>
  );
}
