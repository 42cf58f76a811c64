import { type ReactNode, useState } from 'react';
import { GIEP_PATH, type InboxItem, type TransferView } from '../../../schemas/nz-gas/exchange/api.ts';
import { INBOX_TYPES } from '../../../schemas/nz-gas/exchange/kind.ts';
import { withQuery } from '../../core/api/request.ts';
import { useParticipants, useViewer } from '../../core/api/session.ts';
import { DropZone } from '../../core/files/drop-zone.tsx';
import { Outcomes } from '../../core/files/outcome.tsx';
import { count, showInstant } from '../../core/format.ts';
import { FilterChoice, useFilters } from '../../core/ui/filters.tsx';
import { ListTable } from '../../core/ui/list-table.tsx';
import { optionsOf } from '../../core/ui/options.ts';
import { Badge, Card } from '../../core/ui/page.tsx';
import { FileButtons } from '../../core/ui/raw.tsx';

/** GI-020 */
export function GiepInbox(): ReactNode {
  const { sender } = useFilters().values;
  const senders = optionsOf(useParticipants().map(({ code }) => code));
  return (
    <Card
      title="Inbox"
      actions={<FilterChoice label="Sender" name="sender" any="Any sender" options={senders} />}
      flush
    >
      <ListTable<InboxItem>
        path={`${GIEP_PATH}/inbox`}
        criteria={{ sender, limit: 25 }}
        paged
        empty="No file has come."
        columns={[
          { title: 'Arrived', kind: 'code', cell: ({ arrivedAt }) => showInstant(arrivedAt, 'nz') },
          { title: 'File', cell: ({ name }) => name },
          {
            title: 'What it is',
            cell: (item) => (item.type === 'GIEP' ? `A file from ${item.sender}` : INBOX_TYPES[item.type]),
          },
          { title: 'Size', kind: 'number', cell: ({ size }) => count(size, 'byte') },
        ]}
        actions={({ id, name }) => <FileButtons name={name} path={`${GIEP_PATH}/inbox/${id}`} />}
      />
    </Card>
  );
}

/** GI-020's upload, and GI-030's audit. */
export function GiepTransfers(): ReactNode {
  const { is, may } = useViewer();
  const [check, setCheck] = useState(false);
  return (
    <>
      {!is('operator') && may('service') && (
        <>
          <DropZone pathOf={(name) => withQuery(`${GIEP_PATH}/outbox`, { name, check: String(check) })} />
          <div className="checks">
            <label>
              <input type="checkbox" checked={check} onChange={({ target }) => setCheck(target.checked)} />
              Check each as an EIEP1, EIEP14B or retailer default file, and reject it for any fault
            </label>
          </div>
        </>
      )}
      <Outcomes />
      <Card title="Transfers" flush>
        <ListTable<TransferView>
          path={`${GIEP_PATH}/transfers`}
          criteria={{ limit: 25 }}
          paged
          empty="No file has been exchanged."
          columns={[
            { title: 'When', kind: 'code', cell: ({ arrivedAt }) => showInstant(arrivedAt, 'nz') },
            { title: 'From', kind: 'code', cell: ({ sender }) => sender },
            { title: 'To', kind: 'code', cell: ({ recipient }) => recipient },
            { title: 'File', cell: ({ name }) => name },
            {
              title: 'Outcome',
              cell: ({ errorCode, checked }) =>
                errorCode ? (
                  <Badge tone="bad">Rejected: {errorCode}</Badge>
                ) : (
                  <Badge tone="good">{checked ? 'Checked and delivered' : 'Delivered'}</Badge>
                ),
            },
          ]}
        />
      </Card>
    </>
  );
}
