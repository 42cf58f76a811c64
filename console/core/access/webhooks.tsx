import { type ReactNode, useState } from 'react';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { WebhookState, WebhookView, WebhookWithSecret } from '../../../schemas/core/webhooks/api.ts';
import { request } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { count, inWords } from '../format.ts';
import { ActionButton, ConfirmButton, FormButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Badge, Card, type Tone } from '../ui/page.tsx';
import { Secret } from './secret.tsx';

const TONES: Record<WebhookState, Tone> = {
  awaitingApproval: 'warn',
  active: 'good',
  suspended: 'bad',
  revoked: 'plain',
};

const pathOf = (company: string): string => `/v1/companies/${encodeURIComponent(company)}/webhooks`;

/** A company's webhooks. On the operator's own page they are every company's, to approve. */
export function Webhooks({ company }: { company: string }): ReactNode {
  const [secret, setSecret] = useState<string | null>(null);
  const isAll = company === OPERATOR;
  async function reveal(path: string, done: string, body?: object): Promise<string> {
    setSecret((await request<WebhookWithSecret>('POST', path, body)).secret);
    return done;
  }
  const add = (
    <FormButton
      className="small"
      label="Add webhook"
      title="Add a webhook"
      onSubmit={(values) => reveal(pathOf(company), 'The webhook awaits the operator’s approval.', values)}
    >
      <Field
        name="url"
        label="Address"
        type="url"
        hint="An https address. Once the operator approves it, it is called for each file that reaches the mailbox."
      />
    </FormButton>
  );
  return (
    <Card title={isAll ? 'Every company’s webhooks' : 'Webhooks'} actions={!isAll && add} flush>
      {secret && <Secret title="The signing secret" value={secret} onDone={() => setSecret(null)} />}
      <ListTable<WebhookView>
        path={isAll ? '/v1/webhooks' : pathOf(company)}
        empty="No webhook has been added."
        columns={[
          isAll && { title: 'Company', kind: 'code', cell: (hook) => hook.company },
          { title: 'Address', cell: ({ url }) => url },
          { title: 'State', cell: ({ state }) => <Badge tone={TONES[state]}>{inWords(state)}</Badge> },
          { title: 'Behind', kind: 'code', cell: ({ behind }) => count(behind, 'file') },
          {
            title: 'Failing',
            cell: ({ failures, lastFailure }) => failures > 0 && `${count(failures, 'call')}: ${lastFailure}`,
          },
        ]}
        actions={(hook) => <Actions hook={hook} reveal={reveal} />}
      />
    </Card>
  );
}

function Actions({
  hook,
  reveal,
}: {
  hook: WebhookView;
  reveal(path: string, done: string): Promise<string>;
}): ReactNode {
  const { id, company, url, state, failures } = hook;
  const approves = useViewer().is(OPERATOR);
  const path = `${pathOf(company)}/${id}`;
  const call = (method: string, step: string, done: string) => () =>
    request(method, path + step).then(() => done);
  const confirmed = (label: string, warning: string, act: () => Promise<string>): ReactNode => (
    <ConfirmButton label={label} title={`${label}: ${url}`} act={act}>
      {warning}
    </ConfirmButton>
  );
  const isApproved = state === 'active' || state === 'suspended';
  return (
    <>
      {approves &&
        !isApproved &&
        confirmed(
          'Approve',
          `Linepack will call this address. Approve it only if its host belongs to ${company}.`,
          call('POST', '/approval', 'The webhook is approved.'),
        )}
      {approves &&
        state !== 'revoked' &&
        confirmed(
          isApproved ? 'Revoke' : 'Refuse',
          'Nothing is sent unless you approve it later.',
          call('DELETE', '/approval', 'The webhook is not approved.'),
        )}
      {isApproved && failures > 0 && (
        <ActionButton
          className="small"
          act={call('POST', '/resumption', 'The webhook is being called again.')}
        >
          Resume
        </ActionButton>
      )}
      {confirmed('Replace secret', 'Calls are signed with the new secret at once.', () =>
        reveal(`${path}/secret`, 'The secret is replaced.'),
      )}
      {confirmed(
        'Remove',
        'It is called no more. This cannot be undone.',
        call('DELETE', '', 'The webhook is removed.'),
      )}
    </>
  );
}
