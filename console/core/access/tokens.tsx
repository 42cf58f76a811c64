import { type ReactNode, useState } from 'react';
import type { IssuedToken, TokenView } from '../../../schemas/core/participants.ts';
import { request } from '../api/request.ts';
import { ConfirmButton, FormButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Badge, Card } from '../ui/page.tsx';
import { Time } from '../ui/time.tsx';
import type { Values } from '../ui/values.ts';
import { Secret } from './secret.tsx';

export function Tokens({ company }: { company: string }): ReactNode {
  const [issued, setIssued] = useState<IssuedToken | null>(null);
  async function issue(values: Values): Promise<string> {
    setIssued(await request<IssuedToken>('POST', '/v1/tokens', { ...values, holder: company }));
    return 'The token is issued.';
  }
  const add = (
    <FormButton className="small" label="Issue token" title="Issue an API token" onSubmit={issue}>
      <Field name="label" label="What it is for" hint="A token can do all that the company’s roles allow." />
    </FormButton>
  );
  const revoke = ({ id, label, revokedAt }: TokenView): ReactNode =>
    revokedAt ? (
      <Badge>Revoked</Badge>
    ) : (
      <ConfirmButton
        label="Revoke"
        title={`Revoke ${label ?? `token ${id}`}`}
        act={() => request('DELETE', `/v1/tokens/${id}`).then(() => 'The token is revoked.')}
      >
        Any system that uses it stops working at once. This cannot be undone.
      </ConfirmButton>
    );
  return (
    <Card title="API tokens" actions={add} flush>
      {issued && <Secret title="The new token" value={issued.token} onDone={() => setIssued(null)} />}
      <ListTable<TokenView>
        path="/v1/tokens"
        arrange={(items) => items.filter(({ holder }) => holder === company)}
        empty="No token has been issued."
        columns={[
          { title: 'For', cell: ({ id, label }) => label ?? `Token ${id}` },
          { title: 'Issued', kind: 'code', cell: ({ createdAt }) => <Time at={createdAt} /> },
        ]}
        actions={revoke}
      />
    </Card>
  );
}
