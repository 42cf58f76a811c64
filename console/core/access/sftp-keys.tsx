import type { ReactNode } from 'react';
import type { SftpKeyView } from '../../../schemas/core/sftp/api.ts';
import { request } from '../api/request.ts';
import { ConfirmButton, FormButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Badge, Card } from '../ui/page.tsx';
import { Time } from '../ui/time.tsx';

const PATH = '/v1/sftp/keys';

export function SftpKeys({ company }: { company: string }): ReactNode {
  const add = (
    <FormButton
      className="small"
      label="Add key"
      title="Add a public key for SFTP"
      onSubmit={(values) =>
        request('POST', PATH, { ...values, holder: company }).then(
          () => `The key is added. Sign in as ${company}.`,
        )
      }
    >
      <Field name="label" label="What it is for" />
      <Field
        name="publicKey"
        label="Public key"
        lines={5}
        hint="The contents of a file such as id_ed25519.pub. Never the private key."
      />
    </FormButton>
  );
  const revoke = ({ id, label, revokedAt }: SftpKeyView): ReactNode =>
    revokedAt ? (
      <Badge>Revoked</Badge>
    ) : (
      <ConfirmButton
        label="Revoke"
        title={`Revoke ${label ?? `key ${id}`}`}
        act={() => request('DELETE', `${PATH}/${id}`).then(() => 'The key is revoked.')}
      >
        Its open sessions are cut off. This cannot be undone.
      </ConfirmButton>
    );
  return (
    <Card title="SFTP keys" actions={add} flush>
      <ListTable<SftpKeyView>
        path={PATH}
        arrange={(items) => items.filter(({ holder }) => holder === company)}
        empty="No key has been added."
        columns={[
          { title: 'For', cell: ({ id, label }) => label ?? `Key ${id}` },
          { title: 'Type', kind: 'code', cell: ({ type }) => type },
          { title: 'Fingerprint', cell: ({ fingerprint }) => fingerprint },
          { title: 'Added', kind: 'code', cell: ({ createdAt }) => <Time at={createdAt} /> },
        ]}
        actions={revoke}
      />
    </Card>
  );
}
