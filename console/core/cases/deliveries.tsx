import type { ReactNode } from 'react';
import type { Delivery } from '../../../schemas/core/cases/api.ts';
import { request } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { showInstant } from '../format.ts';
import { ActionButton } from '../ui/dialog.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Card } from '../ui/page.tsx';
import { FileButtons } from '../ui/raw.tsx';
import type { ShownCase } from './presenter.ts';

export function Deliveries({ of: found }: { of: ShownCase }): ReactNode {
  const path = `/v1/cases/${found.id}/deliveries`;
  const { actingFor, operates } = useViewer();
  const reads = !found.presenter.confidential || Object.values(found.parties).includes(actingFor);
  const actions = (delivery: Delivery): ReactNode => (
    <>
      {reads && <FileButtons name={delivery.name} path={`${path}/${delivery.id}`} />}
      {operates && (
        <ActionButton
          className="small"
          act={() =>
            request('POST', `${path}/${delivery.id}/resend`).then(
              () => `${delivery.type} is in the mailbox of ${delivery.recipient} again.`,
            )
          }
        >
          Resend
        </ActionButton>
      )}
    </>
  );
  return (
    <Card title="Deliveries and acknowledgements" flush>
      <ListTable<Delivery>
        path={path}
        empty="Nothing has been delivered for this case."
        columns={[
          { title: 'Sent', kind: 'code', cell: ({ sentAt }) => showInstant(sentAt, found.calendar) },
          { title: 'To', cell: ({ recipient }) => recipient },
          { title: 'Type', cell: ({ type }) => type },
          { title: 'File', cell: ({ name }) => name },
        ]}
        actions={actions}
      />
    </Card>
  );
}
